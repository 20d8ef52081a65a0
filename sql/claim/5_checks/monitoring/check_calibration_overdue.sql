-- One row per HFC-23 meter and range of days. Observed: the number of days without a valid calibration.
select
    tag as subject,
    start_date,
    end_date,
    case when is_calibrated then 0 else days_in(start_date, end_date) end as observed,
    calibrated_on,
    error
from calibration_coverage
where failed_on is null and tag in (
    select m.tag from meters as m
    where m.accuracy is not null
)
