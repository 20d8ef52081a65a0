-- One row per range of consecutive hours in which a counter fell. Observed: the hours.
select
    tag as subject,
    start_date,
    end_date,
    hours as observed
from tag_runs
where kind = 'drop'
