-- One row per tank and day: its lowest stock, according to its readings. Before the first reading it is empty.
with lowest as (
    select
        r.tag,
        d.day,
        min(r.stock_t) as stock_t
    from tank_readings as r
    asof join days as d on r.time_us >= d.start_us
    where r.time_us < d.end_us
    group by r.tag, d.day
),

grid as (
    select
        t.tag,
        d.day,
        d.start_us
    from storage_tags as t
    cross join days as d
    inner join site as s on d.day <= s.through
)

select
    g.tag,
    g.day,
    least(coalesce(r.stock_t, 0), l.stock_t) as lowest_t,
    least(r.stock_t, l.stock_t) as lowest_read_t
from grid as g
asof left join tank_readings as r on g.tag = r.tag and g.start_us >= r.time_us
left join lowest as l on g.tag = l.tag and g.day = l.day
