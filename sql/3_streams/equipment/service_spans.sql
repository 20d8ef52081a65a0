-- One row per line, facility and vent, with the time in which it is in service.
-- Unless site.yml gives the dates, a line is in service from its commercial start. A facility or a vent is in service
-- from the first reading of a meter that it does not share with other equipment.
with own_streams as (
    select
        stream_no,
        min(subject) as subject,
        min(kind) as kind
    from stream_owners
    group by stream_no
    having count(*) = 1
),

first_hours as (
    select
        tag_no,
        min(hour_us) as hour_us
    from tag_hours
    where amount is not null
    group by tag_no
),

first_readings as (
    select
        o.subject,
        o.kind,
        min(h.hour_us) as from_us
    from own_streams as o
    inner join meters as m on o.stream_no = m.stream_no
    inner join tag_parts as p on m.tag = p.tag
    inner join first_hours as h on p.part_no = h.tag_no
    group by o.subject, o.kind
)

select
    e.subject,
    e.kind,
    e.from_us is not null as has_declared_start,
    coalesce(e.from_us, e.commercial_start_us, f.from_us, end_of_time()) as from_us,
    coalesce(e.to_us, end_of_time()) as to_us
from equipment as e
left join first_readings as f on e.subject = f.subject and e.kind = f.kind
