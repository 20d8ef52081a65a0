-- One row per tank and start or end of a period. Observed: the hours to its nearest good reading.
with edges as (
    select
        start_us as edge_us,
        start_date as day,
        start_date as next_day
    from slices
    where slice_no = 1
    union all
    select
        max(end_us) as edge_us,
        max(end_date) as day,
        max(end_date) + 1 as next_day
    from slices
    group by period
)

select
    t.tag as subject,
    e.day as start_date,
    e.day as end_date,
    coalesce(least(e.edge_us - earlier.time_us, later.time_us - e.edge_us) / 3600000000, 'inf') as observed,
    e.next_day
from edges as e
cross join storage_tags as t
asof left join tank_readings as earlier on t.tag = earlier.tag and e.edge_us >= earlier.time_us
asof left join tank_readings as later on t.tag = later.tag and e.edge_us <= later.time_us
