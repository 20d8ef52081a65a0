-- One row per HFC-23 meter.
select
    s.stream,
    s.stream_no,
    s.role,
    t.tag,
    t.tag_no,
    t.accuracy
from streams as s
inner join tags as t on t.tag in (s.meter_a, s.meter_b)
where s.concentration_tag is not null
