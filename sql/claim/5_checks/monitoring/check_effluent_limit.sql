-- One row per effluent test with a limit. Observed: by how much the result is above the limit, or outside the range.
select
    'site' as subject,
    e.date as start_date,
    e.date as end_date,
    greatest(e.value - e.limit_value, e.lower_limit - e.value) as observed,
    e.parameter as about,
    e.parameter,
    e.value,
    coalesce(e.unit, '') as unit,
    e.value < e.lower_limit as is_below,
    case when is_below then e.lower_limit else e.limit_value end as bound,
    e.source_file,
    e.source_row
from effluents as e
inner join site as s on e.date <= s.claim_through
where e.value is not null and coalesce(e.limit_value, e.lower_limit) is not null
