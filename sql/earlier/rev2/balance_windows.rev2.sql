-- Revision 2 did not allow for gas that a vessel takes up and later gives back.
-- One row per time range in which the tanks and the inlets took more gas than can have been generated.
-- A range lies between two readings of all tanks, or between two midnights if there is no tank. It starts where the
-- cumulative excess is lowest. It ends where the excess is furthest above what these three causes can explain:
-- 1. Hold-up, the gas in pipes and vessels. More is allowed if the load falls.
-- 2. The errors of the tanks' gauges.
-- 3. Gas that was received in the four months before.
-- Shipments are checked only in the balances of periods and years, because their dates are not exact.
with days as (
    select
        day,
        max(end_us) as end_us,
        median(most_t) as hourly_t,
        min(end_us) - 3600000000 as start_us
    from site_hours
    group by day
),

usual as (
    select coalesce(median(nullif(hourly_t, 0)) filter (hourly_t < 1e6), 0) as hourly_t from days
),

tank_days as (
    select
        r.tag,
        (r.time_us + z.offset_us) // 86400000000 as day_no,
        max(r.time_us) as time_us,
        arg_max(r.stock_t, r.time_us) as stock_t,
        arg_max(r.stock_t * coalesce(r.accuracy, k.ledger_sample_accuracy), r.time_us) as error_t
    from tank_readings as r
    cross join constants as k
    asof join zone_offsets as z on r.time_us >= z.from_us
    group by r.tag, day_no
),

stock_edges as (
    select
        max(time_us) as edge_us,
        exact_sum(stock_t) as stock_t,
        exact_sum(error_t) as error_t
    from tank_days
    group by day_no
    having count(*) = (select count(*) from storage_tags)
    union all
    select distinct
        unnest([start_us, end_us]) as edge_us,
        0 as stock_t,
        0 as error_t
    from days
    where (select count(*) from storage_tags) = 0
),

edges as (
    select
        e.edge_us,
        e.error_t,
        d.day,
        d.hourly_t,
        case when e.edge_us = d.end_us then d.day + 1 else d.day end as next_day,
        e.stock_t - coalesce(h.room_t, 0) as excess_t
    from stock_edges as e
    asof left join site_hours as h on e.edge_us >= h.end_us
    asof join days as d on e.edge_us <= d.end_us
    where e.edge_us >= d.start_us
),

starts as (
    select
        *,
        arg_min(edge_us, (excess_t, -edge_us)) over (order by edge_us) as from_us
    from edges
),

windows as (
    select
        a.edge_us as from_us,
        a.next_day as start_date,
        b.day as end_date,
        b.excess_t - a.excess_t as excess_t,
        t.buffer_hours * u.hourly_t + t.holdup_hours * greatest(least(a.hourly_t, 2 * u.hourly_t) - b.hourly_t, 0)
        + a.error_t + b.error_t + 1e-6 + (
            select coalesce(exact_sum(s.tonnes), 0) from shipments as s
            where s.purpose = 'received' and s.substance = 'HFC-23' and s.date between a.day - 120 and b.day + 3
        ) as explained_t
    from starts as b
    inner join edges as a on b.from_us = a.edge_us and b.edge_us > a.edge_us
    cross join usual as u
    cross join thresholds as t
)

select * from windows
qualify row_number() over (partition by from_us order by excess_t - explained_t desc, end_date asc) = 1
