-- One row per HFC-23 meter and range of days without a valid calibration, with the error by which it was adjusted.
select
    tag,
    stream,
    start_date,
    end_date,
    calibrated_on as last_calibrated_on,
    error,
    end_date - start_date + 1 as days
from calibration_coverage
where not is_calibrated
order by start_date, tag
