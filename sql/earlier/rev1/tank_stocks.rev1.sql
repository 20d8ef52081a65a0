-- Revision 1 always used the last reading at or before the start or end of a slice, even when the GWP rose.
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
)

select
    e.edge_us,
    e.day,
    s.tag,
    g.source_file,
    g.source_row,
    make_timestamptz(g.time_us) as read_at,
    coalesce(g.stock_t, 0) as stock_t
from edges as e
cross join storage_tags as s
asof left join tank_readings as g on s.tag = g.tag and e.edge_us >= g.time_us
