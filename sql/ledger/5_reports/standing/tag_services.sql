-- One row per measured tag, stream that it serves, and time range in which it should have readings.
-- That is while the stream's line, facility or vent is in service. Any other tag should have readings from its first
-- one. A tag for CFCs or feedstock needs none after its last one.
-- noqa: disable=AM04,AM07
with of_streams as (
    select
        s.stream,
        s.stream_no,
        unnest([s.meter_a, s.meter_b, s.concentration_tag]) as tag,
        unnest([true, true, false]) as is_meter,
        v.from_us,
        v.to_us,
        case when v.kind = 'line' then v.subject end as line
    from streams as s
    inner join stream_owners as o on s.stream_no = o.stream_no
    inner join service_spans as v on o.subject = v.subject and o.kind = v.kind
    where s.role <> 'consumption'
),

served as (
    select
        p.part as tag,
        s.stream,
        s.stream_no,
        s.line,
        s.is_meter,
        greatest(s.from_us, p.from_us) as from_us,
        least(s.to_us, p.to_us) as to_us
    from of_streams as s
    inner join tag_parts as p on s.tag = p.tag
    where p.part in (select i.tag from instruments as i)
)

select * from served
union all by name
select
    i.tag,
    coalesce(min(m.first_us), -end_of_time()) as from_us,
    coalesce(max(m.last_us + 1) filter (i.tag in (select l.tag from line_tags as l)), end_of_time()) as to_us
from instruments as i
left join tag_months as m on i.tag = m.tag
where i.tag not in (select s.tag from served as s)
group by i.tag
having
    count(m.tag) > 0
    or i.tag in (select t.tag from storage_tags as t)
    or i.tag in (select s.meter_a from streams as s)
