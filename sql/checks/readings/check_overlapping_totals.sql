-- One row per range of consecutive hours with totals that overlap. Observed: the hours.
select
    tag as subject,
    start_date,
    end_date,
    hours as observed
from tag_runs
where kind = 'overlap'
