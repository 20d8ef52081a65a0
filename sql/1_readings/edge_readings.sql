-- The first two and last two flow readings of each tag in a month: all that another month can need of it.
with edges as (
    select
        r.tag_no,
        min(r.time_us, 2) || max(r.time_us, 2) as times_us
    from flow_readings as r
    inner join stored_months as m on r.time_us >= m.from_us and r.time_us < m.to_us
    group by r.tag_no, m.from_us
),

instants as (
    select distinct
        tag_no,
        unnest(times_us) as time_us
    from edges
)

select
    r.tag_no,
    r.time_us,
    r.value
from flow_readings as r
inner join instants as i on r.tag_no = i.tag_no and r.time_us = i.time_us
