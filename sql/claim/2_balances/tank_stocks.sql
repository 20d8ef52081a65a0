-- One row per storage tag and edge of a slice: the last good reading at or before that instant, or 0.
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

good as (
    select * from samples
    where in_range
)

select
    e.edge_us,
    e.day,
    t.tag,
    g.time as read_at,
    g.source_file,
    g.source_row,
    coalesce(g.value * t.tonnes_per_unit, 0) as stock_t
from edges as e
cross join storage_tags as s
inner join tags as t on s.tag = t.tag
asof left join good as g on t.tag = g.tag and e.edge_us >= g.time_us
