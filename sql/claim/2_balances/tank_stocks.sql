-- One row per tank and start or end of a slice. The stock is the last good reading at or before that instant, or else
-- 0.
-- When the GWP rises, the claim is charged for the stock. So if a tank was not read at that instant, the higher of the
-- readings before and after it is used.
with edges as (
    select
        start_us as edge_us,
        start_date as day
    from slices
    union distinct
    select
        end_us as edge_us,
        end_date + 1 as day
    from slices
),

sides as (
    select
        e.edge_us,
        e.day,
        s.tag,
        coalesce(p.gwp > p.gwp_day_before and later.stock_t > coalesce(earlier.stock_t, 0), false) as takes_later,
        case when takes_later then later.time_us else earlier.time_us end as read_us
    from edges as e
    cross join storage_tags as s
    left join periods as p on e.day = p.start_date
    asof left join tank_readings as earlier on s.tag = earlier.tag and e.edge_us >= earlier.time_us
    asof left join tank_readings as later on s.tag = later.tag and e.edge_us <= later.time_us
)

select
    s.edge_us,
    s.day,
    s.tag,
    g.source_file,
    g.source_row,
    make_timestamptz(g.time_us) as read_at,
    coalesce(g.stock_t, 0) as stock_t
from sides as s
left join tank_readings as g on s.tag = g.tag and s.read_us = g.time_us
