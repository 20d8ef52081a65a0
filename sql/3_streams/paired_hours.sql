-- One row per stream and hour with a reading: each meter's flow as it was read, and for a line also its output.
-- The ledger and the claim both start from this table.
-- A stream that is out of service is 0, whatever its meters read. So is the inlet of a stopped facility, which destroys
-- nothing. `read_flow` keeps what the meters read, so that the gate can check it.
with paired as (
    select
        s.stream_no,
        h.hour_us,
        max(h.amount * s.flow_per_unit_a) filter (h.tag_no = s.tag_no_a) as flow_a,
        max(h.amount * s.flow_per_unit_b) filter (h.tag_no = s.tag_no_b) as flow_b,
        max(h.longest_span_min) as reading_min
    from stream_rules as s
    inner join tags as t on t.tag_no in (s.tag_no_a, s.tag_no_b)
    inner join meter_hours as h on t.tag_no = h.tag_no
    group by s.stream_no, h.hour_us
),

void as (
    select
        i.stream_no,
        i.hour_us,
        0 as factor
    from idle_stream_hours as i
    inner join stream_rules as s on i.stream_no = s.stream_no
    where i.claim_share = 1 and (s.role in ('inlet', 'voluntary_inlet') or not (i.is_stop or s.role = 'consumption'))
),

output as (
    select
        s.stream_no,
        l.hour_us,
        l.span_us,
        l.amount_t
    from line_hours as l
    inner join stream_rules as s on l.line = s.generating_line
    where l.substance = 'hcfc22'
)

select
    p.stream_no,
    p.hour_us,
    p.flow_a * coalesce(v.factor, 1) as flow_a,
    p.flow_b * coalesce(v.factor, 1) as flow_b,
    greatest(p.flow_a, p.flow_b) as read_flow,
    p.reading_min,
    o.amount_t as line_hcfc22_t,
    o.span_us as output_span_us
from paired as p
left join void as v on p.stream_no = v.stream_no and p.hour_us = v.hour_us
left join output as o on p.stream_no = o.stream_no and p.hour_us = o.hour_us
