-- One row per HFC-23 meter and range of days before a calibration that found an error above its accuracy.
-- Observed: the number of days.
select
    tag as subject,
    start_date,
    end_date,
    days_in(start_date, end_date) as observed,
    failed_on,
    error
from calibration_coverage
where failed_on is not null
