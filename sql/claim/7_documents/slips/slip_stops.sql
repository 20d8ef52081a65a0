-- One row per stop, slice and stream that doubt raises: the flow that would be added had there been no stop.
-- An hour with no reading would be missing, and so would a zero beside output that is read by the day or the month.
with stopped as (
    select
        i.input_no,
        r.stream_no,
        r.generating_line,
        c.hour_us
    from typed_inputs as i
    inner join stops as s on i.source_row = s.source_row and i.kind = 'stop'
    inner join stream_owners as o on s.subject = o.subject and o.kind <> 'vent'
    inner join stream_rules as r on o.stream_no = r.stream_no and r.role in ('hfc23', 'outlet')
    inner join idle_stream_hours as c
        on r.stream_no = c.stream_no and s.to_us > c.hour_us and s.from_us < c.hour_us + 3600000000
),

making as (
    select distinct
        s.stream_no,
        s.hour_us
    from stopped as s
    inner join line_tags as l on s.generating_line = l.line and l.substance = 'hcfc22'
    inner join tag_parts as p on l.tag = p.tag
    inner join tag_hours as h on p.part_no = h.tag_no and s.hour_us = h.hour_us
    where h.amount > 0
),

substitutes as (
    select
        slice_no,
        stream_no,
        last_value(nullif(substitute_flow, 0) ignore nulls) over (partition by stream_no order by slice_no) as flow
    from slice_flows
)

select
    s.input_no,
    h.slice_no,
    h.stream_no,
    count(*) filter (h.counted_flow = 0 and (p.hour_us is null or m.hour_us is not null)) * coalesce(u.flow, 0) as flow
from stopped as s
inner join counted_hours as h on s.stream_no = h.stream_no and s.hour_us = h.hour_us
inner join substitutes as u on h.slice_no = u.slice_no and h.stream_no = u.stream_no
left join paired_hours as p on s.stream_no = p.stream_no and s.hour_us = p.hour_us
left join making as m on s.stream_no = m.stream_no and s.hour_us = m.hour_us
group by s.input_no, h.slice_no, h.stream_no, u.flow
