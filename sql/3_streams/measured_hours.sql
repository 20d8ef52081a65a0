-- One row per stream and hour that a meter has: each meter's flow, and the pick between them, unadjusted.
-- Generation and outlets take the higher, inlets the lower (AM0001 v06, data and parameters monitored).
-- A line's meter that reads zero while the line makes HCFC-22 is dead, and does not have the hour.
with paired as (
    select
        s.stream_no,
        h.hour_us,
        max(h.amount * s.flow_per_unit_a) filter (h.tag_no = s.tag_no_a) as flow_a,
        max(h.amount * s.flow_per_unit_b) filter (h.tag_no = s.tag_no_b) as flow_b
    from stream_rules as s
    inner join tags as t on t.tag_no in (s.tag_no_a, s.tag_no_b)
    inner join tag_hours as h on t.tag_no = h.tag_no
    where h.amount is not null
    group by s.stream_no, h.hour_us
),

alive as (
    select
        p.stream_no,
        p.hour_us,
        s.doubt,
        l.amount_t as line_hcfc22_t,
        case when l.amount_t > 0 then nullif(p.flow_a, 0) else p.flow_a end as flow_a,
        case when l.amount_t > 0 then nullif(p.flow_b, 0) else p.flow_b end as flow_b
    from paired as p
    inner join stream_rules as s on p.stream_no = s.stream_no
    left join line_hours as l on s.generating_line = l.line and p.hour_us = l.hour_us and l.substance = 'hcfc22'
)

select
    stream_no,
    hour_us,
    line_hcfc22_t,
    flow_a,
    flow_b,
    case when doubt > 0 then greatest(flow_a, flow_b) else least(flow_a, flow_b) end as measured_flow
from alive
where coalesce(flow_a, flow_b) is not null
