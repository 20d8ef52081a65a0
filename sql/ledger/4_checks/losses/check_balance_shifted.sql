-- One row per day on which the unaccounted share may have shifted. A slow drift is left out if a sudden step explains
-- it.
-- Observed: the change, in multiples of the smallest change that is reported or of what its noise explains, whichever
-- is larger.
-- The finding names one of a stream's two meters if their difference changed at the same time, by enough to explain
-- half of the shift.
with weighed as (
    select
        s.*,
        abs(s.change) / greatest(t.shift_share, t.shift_noises * s.noise) as observed
    from balance_shifts as s
    cross join thresholds as t
    -- The mean of two meters also changes when one of them stops or starts giving readings.
    where not (s.is_dilution or s.has_other_meters)
),

shifts as (
    select w.* from weighed as w
    where w.observed > 0.5 and not exists (
        select 1 from weighed as step
        where step.days < w.days and step.observed > 1 and step.day between w.first_day and w.last_day
    )
),

twin_days as (
    select
        h.stream_no,
        c.day,
        share(exact_sum(h.flow_a - h.flow_b), exact_sum(h.flow_a + h.flow_b)) as half_gap
    from paired_hours as h
    inner join calendar_hours as c on h.hour_us = c.hour_us
    semi join shifts as s on c.day between s.first_day and s.last_day and s.observed > 1
    where h.flow_a is not null and h.flow_b is not null
    group by h.stream_no, c.day
),

twins as (
    select
        s.day,
        s.days,
        d.stream_no,
        -- The share of the shift that is explained if only the first meter changed. For the second meter, the sign is
        -- reversed.
        case when d.role = 'hfc23' then 1 else -1 end * sign(s.change)
        * (median(g.half_gap) filter (g.day >= s.day) - median(g.half_gap) filter (g.day < s.day))
        * median(d.measured_t) filter (g.day >= s.day) / s.daily_t / abs(s.change) as by_first
    from shifts as s
    inner join twin_days as g on g.day between s.first_day and s.last_day
    inner join ledger_stream_days as d on g.stream_no = d.stream_no and g.day = d.day and d.role <> 'outlet'
    group by s.day, s.days, s.change, s.daily_t, d.stream_no, d.role
),

suspects as (
    select
        t.day,
        t.days,
        arg_max(case when t.by_first > 0 then r.meter_a else r.meter_b end, (abs(t.by_first), t.stream_no)) as meter
    from twins as t
    inner join stream_rules as r on t.stream_no = r.stream_no
    where abs(t.by_first) > 0.5
    group by t.day, t.days
)

select
    'site' as subject,
    s.day as start_date,
    s.last_day as end_date,
    s.observed,
    cast(s.day as varchar) as about,
    m.meter,
    s.in_samples,
    100 * s.share_before as percent_before,
    100 * (s.share_before + s.change) as percent_after,
    s.change > 0 as has_risen,
    365 * abs(s.change) * s.daily_t as t_per_year
from shifts as s
left join suspects as m on s.day = m.day and s.days = m.days
