-- One row per range of consecutive hours in which readings conflict. Observed: how many readings conflict.
select
    tag as subject,
    start_date,
    end_date,
    reading_count as observed,
    first_time,
    first_readings
from overlap_runs
where verdict = 'conflict'
