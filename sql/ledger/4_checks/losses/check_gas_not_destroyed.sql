-- One row per range of consecutive hours in which the inlets and metered vents took less than half of the collected
-- lines' gas.
-- Observed: the gas that no tank took either, in hours of generation. The hold-up can contain a few hours' worth.
-- What a tank took is judged between its readings before and after those hours. So ranges between the same two readings
-- share a row. The tank took its rise in stock, plus what was shipped, plus what was destroyed beyond generation.
-- The time before the site has a facility is left out, because all gas is vented then.
with formed as (
    select
        h.hour_us,
        h.day,
        total(case when l.destination <> 'vent' then h.generated_t else 0 end) as generated_t,
        total(case when l.destination = 'vent' then h.generated_t else 0 end) as vented_t
    from ledger_line_hours as h
    inner join lines as l on h.line = l.line
    semi join service_spans as v on v.kind = 'facility' and h.hour_us >= v.from_us
    group by h.hour_us, h.day
),

taken as (
    select
        h.hour_us,
        total(case when s.role <> 'vent' then scaled(h.flow + h.cold_flow, f.t_per_flow) else 0 end) as inlet_t,
        total(case when s.role = 'vent' then scaled(h.flow, f.t_per_flow) else 0 end) as vent_t
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.role in ('inlet', 'voluntary_inlet', 'vent')
    inner join ledger_flows as f on h.stream_no = f.stream_no and h.month = f.month
    group by h.hour_us
),

hours as (
    select
        f.hour_us,
        f.day,
        f.generated_t,
        f.generated_t - t.inlet_t - higher_of(t.vent_t - f.vented_t, 0) as left_t
    from formed as f
    inner join taken as t on f.hour_us = t.hour_us
),

numbered as (
    select
        *,
        hour_no(hour_us) - row_number() over (order by hour_us) as run_no
    from hours
    where generated_t > 0 and left_t > generated_t / 2
),

runs as (
    select
        min(hour_us) as from_us,
        max(hour_us) + 3600000000 as to_us,
        min(day) as start_date,
        max(day) as end_date,
        count(*) as hours,
        exact_sum(generated_t) as generated_t,
        exact_sum(left_t) as left_t
    from numbered
    group by run_no
),

-- A tank is empty before its first reading, and keeps the same stock after its last.
readings_around as (
    select
        r.from_us,
        min(b.time_us) as first_us,
        max(coalesce(a.time_us, l.time_us)) as last_us,
        exact_sum(coalesce(a.stock_t, l.stock_t) - coalesce(b.stock_t, 0)) as rise_t
    from runs as r
    cross join storage_tags as g
    asof left join tank_readings as b on g.tag = b.tag and r.from_us >= b.time_us
    asof left join tank_readings as l on g.tag = l.tag and r.to_us >= l.time_us
    asof left join tank_readings as a on g.tag = a.tag and r.to_us <= a.time_us
    group by r.from_us
),

windows as (
    select
        least(k.first_us, min(r.from_us)) as first_us,
        -- With no tank, gas that reaches the inlet within a day was in a vessel, or a counter had not yet counted it.
        greatest(k.last_us, max(r.to_us) + case when max(k.rise_t) is null then 86400000000 else 0 end) as last_us,
        min(r.start_date) as start_date,
        max(r.end_date) as end_date,
        sum(r.hours) as hours,
        exact_sum(r.generated_t) as generated_t,
        exact_sum(r.left_t) as left_t,
        coalesce(max(k.rise_t), 0) as rise_t,
        case when max(k.rise_t) is null then 2 else 0 end as days_to_ship
    from runs as r
    left join readings_around as k on r.from_us = k.from_us
    group by k.first_us, k.last_us, case when k.first_us is null and k.last_us is null then r.from_us end
),

held as (
    select
        w.*,
        min(h.day) as first_day,
        max(h.day) as last_day,
        exact_sum(greatest(-h.left_t, 0)) as burnt_t
    from windows as w
    inner join hours as h on w.first_us <= h.hour_us and w.last_us > h.hour_us
    group by all
),

-- With no tank, gas goes straight into containers, which may be shipped some days later.
shipped as (
    select
        w.*,
        coalesce(exact_sum(case s.purpose when 'received' then -s.tonnes else s.tonnes end), 0) as shipped_t
    from held as w
    left join shipments as s on s.substance = 'HFC-23' and s.date between w.first_day and w.last_day + w.days_to_ship
    group by all
)

select
    'site' as subject,
    w.start_date,
    w.end_date,
    w.hours,
    greatest(w.rise_t + w.burnt_t + w.shipped_t, 0) as stored_t,
    w.left_t - stored_t as lost_t,
    (lost_t - k.ledger_estimate_accuracy * stored_t) / (w.generated_t / w.hours) as observed
from shipped as w
cross join constants as k
