-- One row per inlet and range of days with hours in which gas went in and nothing came out of the stack.
-- Observed: those hours. At stake: the gas of those hours, which may not have been destroyed.
-- A stack meter that measures HFC-23 itself may correctly read 0, and so may a counter between its steps. Neither
-- counts.
-- A negative reading is clearly the meter's fault and has its own warning, so up to 24 such hours are not counted.
with still as (
    select
        o.subject as facility,
        s.stream_no,
        p.hour_us,
        coalesce(h.fault = 'negative', false) as is_negative
    from stream_rules as s
    inner join streams as m on s.stream_no = m.stream_no
    anti join tags as c on m.concentration_tag = c.tag and c.kind = 'constant' and c.accuracy = 0
    inner join stream_owners as o on s.stream_no = o.stream_no
    inner join paired_hours as p on s.stream_no = p.stream_no
    inner join clock_hours as k on p.hour_us = k.hour_us
    left join tag_days as d on s.tag_no_a = d.tag_no and k.day = d.day
    inner join tags as a on s.tag_no_a = a.tag_no
    left join tag_hours as h on s.tag_no_a = h.tag_no and p.hour_us = h.hour_us and h.fault is not null
    cross join thresholds as t
    left join usual_hours as u on s.tag_no_a = u.tag_no and date_trunc('month', k.day) = u.month
    where
        s.role = 'outlet' and (a.kind <> 'counter' or d.highest = 0)
        and greatest(p.flow_a, p.flow_b) <= t.idle_flow_share * coalesce(u.usual * s.flow_per_unit_a, 0)
),

days as (
    select
        i.stream,
        s.stream_no,
        i.day,
        count(*) as hours,
        total(i.tonnes) as tonnes,
        count(*) filter (s.is_negative) as negative_hours,
        i.day - cast(row_number() over (partition by i.stream order by i.day) as integer) as run_no
    from still as s
    inner join inlet_hours as i on s.facility = i.facility and s.hour_us = i.hour_us
    group by i.stream, s.stream_no, i.day
)

select
    d.stream as subject,
    min(d.day) as start_date,
    max(d.day) as end_date,
    sum(d.hours) - least(sum(d.negative_hours), 24) as observed,
    total(d.tonnes) as at_stake_t,
    sum(d.hours) as hours,
    s.meter_a,
    s.meter_b
from days as d
inner join streams as s on d.stream_no = s.stream_no
group by d.stream, s.meter_a, s.meter_b, d.run_no
