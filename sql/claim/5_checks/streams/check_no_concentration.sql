-- One row per slice and stream with flow. Observed: 1 if a concentration that it needs has no sample yet.
select
    l.stream as subject,
    l.start_date,
    l.end_date,
    cast(l.amount is null or (l.role = 'inlet' and l.hcfc22_in_gas_t is null and not site.from_v06) as integer)
        as observed,
    format(
        'Gas flowed, but {} has no good sample yet.',
        case when l.amount is null then s.concentration_tag else s.hcfc22_concentration_tag end
    ) as message
from slice_streams as l
inner join streams as s on l.stream = s.stream
cross join site
where l.flow > 0
