-- One row per slice and stream. Observed: its hours that have nothing to be substituted from.
select
    stream as subject,
    start_date,
    end_date,
    case when substitute_flow is null then hours_substituted else 0 end as observed
from slice_streams
