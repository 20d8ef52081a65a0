-- The rows of `period_lines` if one ineligible line fed the inlet.
-- If that line has no meters, it is assumed to generate HFC-23 at the eligible lines' waste rate.
-- noqa: disable=AM04
select
    i.scenario,
    l.* replace (
        case when i.subject = l.line then 'inlet' else l.destination end as destination,
        case
            when i.subject = l.line and not e.is_metered
                then scaled(l.hcfc22_t, share(g.eligible_generated_t, g.hcfc22_t - g.ineligible_hcfc22_t))
            else l.generated_t
        end as generated_t
    )
from typed_inputs as i
inner join period_lines as l on i.kind = 'destination'
inner join lines as e on l.line = e.line
inner join period_generation as g on l.period = g.period
