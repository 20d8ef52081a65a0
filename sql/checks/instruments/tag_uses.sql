-- One row per tag that measures a line's output, a line's gas or a facility's gas.
-- `twin_no` is the stream's other meter, if it has two.
select
    stream_no,
    role,
    unnest([tag_no_a, tag_no_b]) as tag_no,
    unnest([tag_no_b, tag_no_a]) as twin_no,
    unnest([flow_per_unit_a, flow_per_unit_b]) as flow_per_unit
from stream_rules
where role not in ('vent', 'consumption')
union all
select
    null as stream_no,
    l.substance as role,
    t.tag_no,
    null as twin_no,
    t.tonnes_per_unit as flow_per_unit
from line_tags as l
inner join tags as t on l.tag = t.tag
where l.substance in ('cfc11', 'cfc12')
