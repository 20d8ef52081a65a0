-- One row per day on which HFC-23 left the site. Observed: the tonnes by which the shipments up to that day exceed the
-- gas that the plant can have had. That is the fall in its stock, plus what it received, plus what it generated and did
-- not send to a facility or a vent.
-- These are counted from `shipment_days` before the shipment to `shipment_days` after it, extended to the nearest tank
-- readings. At a site without a tank, gas can wait in cylinders for any time, so they are counted from the start of the
-- ledger.
with shipped as (
    select
        s.date,
        total(s.tonnes) as tonnes,
        min(s.source_file) as source_file,
        arg_min(s.source_row, (s.source_file, s.source_row)) as source_row
    from shipments as s
    inner join calendar_months as m on s.date between m.start_date and m.end_date
    where s.substance = 'HFC-23' and s.purpose <> 'received'
    group by s.date
),

stocks as (
    select
        r.tag,
        r.time_us,
        r.stock_t,
        tolerance(r.stock_t * coalesce(e.accuracy, k.ledger_sample_accuracy) + e.span_error * t.tonnes_per_unit)
            as error_t,
        cast(make_timestamp(r.time_us + z.offset_us) as date) as day
    from tank_readings as r
    inner join tags as t on r.tag = t.tag
    cross join constants as k
    asof join tag_errors as e on r.tag = e.tag and r.time_us >= e.from_us
    asof join zone_offsets as z on r.time_us >= z.from_us
),

sought as (
    select
        s.date,
        g.tag,
        s.date - cast(t.shipment_days as integer) as from_day,
        s.date + cast(t.shipment_days as integer) as to_day
    from shipped as s
    cross join thresholds as t
    left join storage_tags as g on true
),

-- A tank that had not been read yet may have contained as much as its first reading, plus what was shipped since.
edges as (
    select
        s.date,
        s.from_day,
        s.to_day,
        s.tag is not null and max(k.day) filter (k.day <= s.from_day) is null as is_unread,
        max(k.day) filter (k.day <= s.from_day) as opened_on,
        min(k.day) filter (k.day > s.to_day) as closed_on,
        coalesce(
            arg_max(k.stock_t + k.error_t, k.time_us) filter (k.day <= s.from_day),
            arg_min(k.stock_t + k.error_t, k.time_us), 0
        ) - coalesce(arg_min(k.stock_t - k.error_t, k.time_us) filter (k.day > s.to_day), 0) as fall_t,
        min(k.day) as first_read_on
    from sought as s
    left join stocks as k on s.tag = k.tag
    group by s.date, s.tag, s.from_day, s.to_day
),

windows as (
    select
        date,
        min(coalesce(opened_on, date '0001-01-01')) as from_day,
        max(coalesce(closed_on, to_day)) as to_day,
        exact_sum(fall_t) as fall_t
    from edges
    group by date
    having bool_and(not is_unread or first_read_on <= date)
),

-- Estimated gas may be wrong by 100%, so it counts twice. The gas of a line without meters is not known by the day, so
-- its whole months count.
flows as (
    select
        w.date,
        total(case when d.role = 'hfc23' then d.measured_t + 2 * d.estimated_t else -d.measured_t - d.cold_t end)
            as left_t
    from windows as w
    inner join ledger_stream_days as d on d.day between w.from_day and w.to_day and d.role <> 'outlet'
    group by w.date
),

errors as (
    select
        w.date,
        exact_sum(e.emitted_error_t - e.measured_error_t) as error_t
    from windows as w
    inner join stream_errors as e on e.day between w.from_day and w.to_day
    group by w.date, e.error_key
),

tolerances as (
    select
        date,
        tolerance(root_sum_square(error_t)) as tolerance_t
    from errors
    group by date
),

sums as (
    select
        w.date,
        w.fall_t + f.left_t + (
            select total(2 * m.generated_t) from ledger_line_months as m
            inner join lines as l on m.line = l.line and not l.is_metered
            where m.month <= w.to_day and last_day(m.month) >= w.from_day
        ) + (
            select total(r.tonnes) from shipments as r
            where r.substance = 'HFC-23' and r.purpose = 'received' and r.date between w.from_day - 120 and w.to_day
        ) as had_t,
        (
            select total(o.tonnes) from shipped as o
            where o.date between w.from_day + cast(t.shipment_days as integer) and w.date
        ) as shipped_t
    from windows as w
    inner join flows as f on w.date = f.date
    cross join thresholds as t
)

select
    'site' as subject,
    s.date as start_date,
    s.date as end_date,
    s.tonnes,
    s.source_file,
    s.source_row,
    greatest(u.had_t - u.shipped_t + s.tonnes, 0) as had_t,
    least(u.shipped_t - greatest(u.had_t, 0) - coalesce(t.tolerance_t, 0) - 1e-6, s.tonnes) as observed,
    s.tonnes as at_stake_t
from shipped as s
inner join sums as u on s.date = u.date
left join tolerances as t on s.date = t.date
where u.had_t is not null
