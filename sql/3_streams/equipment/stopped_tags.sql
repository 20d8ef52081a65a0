-- One row per flow tag and time range in which its equipment was stopped.
-- Outlets and consumption are left out, because a stack and a burner may keep running during a stop.
select
    p.tag_no,
    greatest(d.from_us, p.from_us, i.from_us) as stop_from_us,
    least(d.to_us, p.to_us, i.to_us) as stop_to_us,
    bool_and(i.kind = 'rate') as is_rate
from streams as s
inner join stream_owners as o on s.stream_no = o.stream_no
inner join idle_spans as d
    on o.subject = d.subject and o.kind = d.kind and (d.declared_in is not null or d.kind = 'line')
inner join tag_parts as p on p.tag in (s.meter_a, s.meter_b)
inner join instruments as i on p.part = i.tag
where s.role not in ('outlet', 'consumption')
group by all
