-- One row per run of hours in which readings conflict. Observed: how many do.
select
    tag as subject,
    start_date,
    end_date,
    reading_count as observed,
    format('{} time(s) have different values. The first is {}.', reading_count, first_case) as message
from overlap_runs
where verdict = 'conflict'
