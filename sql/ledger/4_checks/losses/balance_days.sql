-- One row per normal day: the share of the collected lines' gas that is unaccounted for, in two parts.
-- `flow_share` is what the flows give at each stream's typical concentration. `sample_share` is what the month's
-- samples add to that. They are kept separate because a few samples vary far more than a day of meter readings does.
-- A normal day has no estimated hour, the usual meters, more than a quarter of the usual load, and a share that is
-- close to that of the days around it.
with stream_days as (
    select
        d.month,
        d.day,
        d.role,
        d.estimated_t <> 0
        or (d.measured_t > 0 and abs(d.weight_a - median(d.weight_a) over nearby) > 0.1) as is_odd,
        case when s.meter_b is not null then d.measured_t * abs(2 * d.weight_a - 1) else 0 end as lone_twin_t,
        l.destination = 'vent' as vents,
        d.measured_t + d.cold_t as tonnes,
        scaled(d.measured_flow + d.cold_flow, median(d.t_per_flow) over its_flows) as usual_t
    from ledger_stream_days as d
    inner join streams as s on d.stream_no = s.stream_no
    left join lines as l on d.owner = l.line and d.role = 'hfc23'
    where d.role <> 'outlet' and (d.measured_t + d.cold_t + d.estimated_t <> 0) is not false
    window
        its_flows as (partition by d.stream_no),
        nearby as (partition by d.stream_no order by d.day rows between 60 preceding and 60 following)
),

flows as (
    select
        month,
        day,
        bool_and(is_odd is false) as is_measured,
        exact_sum(case when not vents then tonnes end) as generated_t,
        exact_sum(lone_twin_t) as lone_twin_t,
        -- The gas that the vents' meters measured may have come from a line that vents.
        greatest(exact_sum(case when role = 'vent' then tonnes when vents then -tonnes end), 0) as vent_t,
        exact_sum(case when not vents then tonnes when role like '%inlet' then -tonnes end) - vent_t as left_t,
        exact_sum(case when not vents then usual_t when role like '%inlet' then -usual_t end) - vent_t as usual_left_t
    from stream_days
    group by month, day
),

-- The stock is taken as known at the midnight nearest to a reading of all tanks. With no tank, shipments count by the
-- month.
tank_edges as (
    select
        cast(make_timestamp(r.time_us + z.offset_us + 43200000000) as date) as day,
        r.tag,
        arg_max(r.stock_t, r.time_us) as stock_t
    from tank_readings as r
    asof join zone_offsets as z on r.time_us >= z.from_us
    group by all
),

edges as (
    select
        day,
        exact_sum(stock_t) as stock_t
    from tank_edges
    group by day
    having count(*) = (select count(*) from storage_tags)
    union all
    select distinct
        unnest([start_date, end_date + 1]) as day,
        0 as stock_t
    from calendar_months
    where (select count(*) from storage_tags) = 0
),

shipped as (
    select
        date + 1 as day,
        cast(sum(sum(exact(case purpose when 'received' then -tonnes else tonnes end))) over (order by date) as double)
            as total_t
    from shipments
    where substance = 'HFC-23'
    group by date
),

stretches as (
    select
        e.day,
        lead(e.day) over by_day - e.day as days,
        lead(e.stock_t + coalesce(s.total_t, 0)) over by_day - e.stock_t - coalesce(s.total_t, 0) as moved_t
    from edges as e
    asof left join shipped as s on e.day >= s.day
    window by_day as (order by e.day)
),

reading_lengths as (
    select
        c.day,
        max(h.longest_span_min) / 1440 as days
    from meter_hours as h
    inner join meters as m on h.tag_no = m.tag_no and m.role not in ('outlet', 'vent')
    inner join calendar_hours as c on h.hour_us = c.hour_us
    where h.longest_span_min > 1500
    group by c.day
),

sampling as (
    select
        month,
        exact_sum(emitted_error_t - measured_error_t) as error_t
    from stream_errors
    where source = 'sampling'
    group by month, error_key
),

sampling_months as (
    select
        month,
        root_sum_square(error_t) as error_t
    from sampling
    group by month
),

shares as (
    select
        f.day,
        f.generated_t,
        f.is_measured,
        f.lone_twin_t / f.generated_t as lone_twin_share,
        s.moved_t / sum(f.generated_t) over its_stretch as moved_share,
        f.usual_left_t / f.generated_t - moved_share as flow_share,
        (f.left_t - f.usual_left_t) / f.generated_t as sample_share,
        coalesce(m.error_t, 0) / sum(f.generated_t) over (partition by f.month) as sampling_error,
        -- The share of an independent observation that the day is. For example, a monthly reading is one observation
        -- for all its days.
        1 / greatest(1, r.days, case when abs(moved_share) > 0.001 then s.days end) as observations,
        -- If gas went into a tank and out again between two readings, it cannot be assigned to single days.
        (s.moved_t <> 0 or exists (select 1 from storage_tags))
        and max(f.left_t / f.generated_t) over its_stretch - min(f.left_t / f.generated_t) over its_stretch > 0.1
            as is_uneven,
        median(f.generated_t) over (partition by year(f.day)) as usual_t
    from flows as f
    asof join stretches as s on f.day >= s.day
    left join reading_lengths as r on f.day = r.day
    left join sampling_months as m on f.month = m.month
    where f.generated_t > 0
    window its_stretch as (partition by s.day)
),

compared as (
    select
        *,
        abs(flow_share - median(flow_share) over (order by day rows between 7 preceding and 7 following)) as distance
    from shares
    where is_measured and not is_uneven and generated_t > usual_t / 4 and abs(flow_share + sample_share) < 0.5
)

select
    day,
    generated_t,
    flow_share,
    sample_share,
    sampling_error,
    lone_twin_share,
    observations
from compared
qualify distance <= 0.002 + 7 * median(distance) over (order by day rows between 30 preceding and 30 following)
