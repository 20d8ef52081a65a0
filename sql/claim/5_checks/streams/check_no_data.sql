-- One row per slice and stream. Observed: the missing hours for which there is no substitute.
select
    stream as subject,
    start_date,
    end_date,
    case when substitute_flow is null then hours_substituted else 0 end as observed
from slice_streams
