-- One row per run of hours with a counter that fell. Observed: its hours.
select
    tag as subject,
    start_date,
    end_date,
    hours as observed,
    format('The counter fell, and not plainly by rolling over, within {} hour(s).', hours) as message
from tag_runs
where kind = 'drop'
