-- The streams' concentrations for each simulated typing error in a constant concentration (typed_inputs.sql).
-- noqa: disable=AM04
select
    i.scenario,
    c.* replace (
        case when i.subject = s.stream then i.slipped_value else c.concentration end as concentration,
        case when i.subject = s.stream then i.slipped_value * c.t_per_flow_unit else c.t_per_flow end as t_per_flow
    )
from typed_inputs as i
inner join stream_concentrations as c on i.kind = 'concentration'
inner join streams as s on c.stream_no = s.stream_no
