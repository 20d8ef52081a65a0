-- One row per run of hours with totals that overlap. Observed: its hours.
select
    tag as subject,
    start_date,
    end_date,
    hours as observed,
    format('In {} hour(s), totals follow each other sooner than the tag''s interval.', hours) as message
from tag_runs
where kind = 'overlap'
