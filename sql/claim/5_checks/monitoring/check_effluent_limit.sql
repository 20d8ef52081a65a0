-- One row per effluent test with a limit. Observed: by how much it exceeds the limit.
select
    'site' as subject,
    e.date as start_date,
    e.date as end_date,
    e.value - e.limit_value as observed,
    format(
        '{} was {} {}, above its limit of {} ({} row {}).',
        e.parameter, e.value, coalesce(e.unit, ''), e.limit_value, e.source_file, e.source_row
    ) as message
from effluents as e
inner join site as s on e.date <= s.claim_through
where e.value is not null and e.limit_value is not null
