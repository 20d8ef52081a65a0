-- One row per range of consecutive hours in which a tag that the site uses had a fault. The faults are a negative flow,
-- a counter that fell, and totals that are closer together than their interval.
with marked as (
    select
        h.tag_no,
        h.hour_us,
        c.day,
        h.fault as kind
    from tag_hours as h
    inner join clock_hours as c on h.hour_us = c.hour_us
    where h.fault is not null
),

numbered as (
    select
        *,
        hour_no(hour_us) - row_number() over (partition by tag_no, kind order by hour_us) as run_no
    from marked
),

named as (
    select tag from line_tags
    union distinct
    select unnest([meter_a, meter_b]) as tag from streams
),

used as (
    select distinct p.part as tag
    from named as n
    inner join tag_parts as p on n.tag = p.tag
)

select
    t.tag,
    n.kind,
    min(n.day) as start_date,
    max(n.day) as end_date,
    count(*) as hours
from numbered as n
inner join tags as t on n.tag_no = t.tag_no
inner join used as u on t.tag = u.tag
group by t.tag, n.kind, n.run_no
