-- One row per range of consecutive hours that a newer version of a file changed. Observed: how many readings changed.
select
    tag as subject,
    start_date,
    end_date,
    reading_count as observed,
    first_time,
    first_readings
from overlap_runs
where verdict = 'revised'
