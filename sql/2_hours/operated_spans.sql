-- For each rate that applies only during an operating time: one row per reading of that operating time.
-- The amount is the rate at the same instant × the operating time. It is spread until the next reading, but over no
-- more than the rate's `max_gap`.
-- An operating time of 0 needs no rate. One that is negative, or longer than its interval, gives no flow.
with pairs as (
    select
        r.*,
        o.tag_no as timer_no,
        o.unit_us as timer_unit_us
    from instruments as r
    inner join instruments as o on r.operating_time = o.tag
),

points as (
    select
        tag_no,
        epoch_us(time) as time_us,
        case when good then value end as value
    from readings
    where tag_no in (select unnest([p.tag_no, p.timer_no]) from pairs as p)
    union all
    select
        tag_no,
        time_us,
        value
    from neighbour_readings
),

timed as (
    select
        p.tag_no,
        p.serves_no,
        o.time_us,
        o.value * p.timer_unit_us as operating_us,
        p.rate_per_us / p.scale as rate_per_us,
        least(lead(o.time_us) over by_time, o.time_us + p.max_gap_us, p.to_us) - o.time_us as span_us
    from points as o
    inner join pairs as p on o.tag_no = p.timer_no and o.time_us >= p.from_us and o.time_us < p.to_us
    window by_time as (partition by p.tag_no order by o.time_us)
)

select
    t.serves_no as tag_no,
    t.time_us as from_us,
    t.time_us + t.span_us as to_us,
    greatest(coalesce(r.value, 0), 0) / t.rate_per_us * t.operating_us / t.span_us as from_flow,
    from_flow as to_flow,
    case when r.value < 0 and t.operating_us > 0 then cast('negative' as fault) end as fault
from timed as t
left join points as r on t.tag_no = r.tag_no and t.time_us = r.time_us
-- A day of 23 hours may still be logged as 24.
where t.operating_us = 0 or (r.value is not null and t.operating_us between 0 and 1.05 * t.span_us)
