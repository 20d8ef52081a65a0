-- The periods for each simulated typing error in a `regulated_fraction` (typed_inputs.sql).
-- noqa: disable=AM04
select
    i.scenario,
    p.* replace (
        case when i.subject = p.period then i.slipped_value else p.regulated_fraction end as regulated_fraction
    )
from typed_inputs as i
inner join periods as p on i.kind = 'regulated_fraction'
