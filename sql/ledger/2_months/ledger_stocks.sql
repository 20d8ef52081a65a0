-- One row per tank and start or end of a month or year. The stock is the last good reading at or before that instant.
-- Before its first reading a tank counts as empty, unless that reading follows within a day.
with edges as (
    select
        span,
        unnest(['opening', 'closing']) as edge,
        unnest([start_us, end_us]) as edge_us
    from ledger_spans
),

first_readings as (
    select
        tag,
        min(time_us) as time_us
    from tank_readings
    group by tag
),

sought as (
    select
        e.span,
        e.edge,
        s.tag,
        case
            when f.time_us - e.edge_us between 0 and t.stock_reading_hours * 3600000000 then f.time_us
            else e.edge_us
        end as by_us
    from edges as e
    cross join storage_tags as s
    cross join thresholds as t
    left join first_readings as f on s.tag = f.tag
)

select
    s.span,
    s.edge,
    s.tag,
    r.source_file,
    r.source_row,
    make_timestamptz(r.time_us) as read_at,
    coalesce(r.stock_t, 0) as stock_t
from sought as s
asof left join tank_readings as r on s.tag = r.tag and s.by_us >= r.time_us
