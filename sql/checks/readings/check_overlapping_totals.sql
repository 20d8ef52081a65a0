-- One row per run of hours with totals that overlap. Observed: its hours.
select
    tag as subject,
    start_date,
    end_date,
    hours as observed
from tag_runs
where kind = 'overlap'
