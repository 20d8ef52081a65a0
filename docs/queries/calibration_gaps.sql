-- One row per HFC-23 meter and run of days without a valid calibration, with the error e that it was moved by.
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
