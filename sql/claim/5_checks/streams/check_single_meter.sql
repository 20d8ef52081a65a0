-- One row per run of hours that only one of two meters has. Observed: its hours.
select
    stream as subject,
    start_date,
    end_date,
    hours as observed,
    format('Only one of two meters has {} hour(s) in a row; it was moved by its accuracy.', hours) as message
from hour_runs
where kind = 'single_meter'
