-- In revision 1, a glitch was a single low reading after which the counter came back, unless it could be a rollover.
select
    p.tag_no,
    p.time_us,
    p.value,
    t.rollover,
    cast(null as bigint) as zeroed_us,
    cast(null as bigint) as due_us,
    lead(p.value) over by_time as next,
    coalesce(
        p.value < lag(p.value) over by_time and lead(p.value) over by_time >= lag(p.value) over by_time
        and rise(lag(p.value) over by_time, p.value, t.rollover) is null,
        false
    ) as is_glitch
from flow_points as p
inner join instruments as t on p.tag_no = t.tag_no
where p.kind = 'counter'
window by_time as (partition by p.tag_no order by p.time_us)
