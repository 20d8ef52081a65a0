-- One row per hour of the ledger: the most HFC-23 that the lines can have formed, and the least that was piped away.
-- `room_t` is the first less the second, summed to the hour's end. Stock can rise by no more than it does.
-- `slack_t` is the part of that which the instruments explain, by the ledger's error model, day by day. However good
-- they are said to be, it rests on an analyser's usual accuracy at least. Of two meters that disagree, either may be
-- right. A line with no rate of its own may have had the highest that any has; one with no output either, anything.
-- A stray sample must not widen the check that would show it, so a tag's scatter counts up to twice its usual one.
with scatters as (
    select distinct
        tag,
        scatter
    from sample_distances
),

errors as (
    select
        e.day,
        exact_sum((e.emitted_error_t - e.measured_error_t) * least(share(2 * u.scatter, s.scatter), 1)) as error_t
    from stream_errors as e
    left join sample_errors as s on e.tag = s.tag and e.month = s.month and e.source = 'sampling'
    left join scatters as u on s.tag = u.tag
    where
        e.role not in ('outlet', 'vent') and e.source not like 'estimated%' and e.source not in ('analyses', 'history')
    group by e.day, e.error_key
),

uncertainties as (
    select
        day,
        root_sum_square(error_t) as uncertainty_t
    from errors
    group by day
),

disagreements as (
    select
        d.day,
        exact_sum(d.gap_flow / 2 * w.t_per_flow) as half_gap_t
    from twin_days as d
    inner join stream_worths as w on d.stream_no = w.stream_no and date_trunc('month', d.day) = w.month
    where d.gap_flow > d.explained_flow
    group by d.day
),

formed as (
    select
        h.hour_us,
        h.day,
        coalesce(exact_sum(case when not h.is_estimated then h.generated_t end), 0) as metered_t,
        sum(exact(coalesce(
            case
                when not h.is_estimated then h.generated_t
                when r.has_own_rate then h.generated_t * (1 + k.ledger_estimate_accuracy)
            end,
            h.hcfc22_t * t.highest_waste_rate, 1e6
        ))) as formed_t
    from ledger_line_hours as h
    inner join ledger_line_rates as r on h.line = r.line and h.month = r.month
    cross join constants as k
    cross join thresholds as t
    group by h.hour_us, h.day
),

-- The drift of a meter's zero is no flow.
piped as (
    select
        h.hour_us,
        sum(exact((coalesce(h.flow, 0) + h.cold_flow) * w.t_per_flow)) as least_t
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.role in ('inlet', 'voluntary_inlet')
    inner join stream_worths as w on h.stream_no = w.stream_no and h.month = w.month
    cross join thresholds as t
    left join usual_hours as u on s.tag_no_a = u.tag_no and h.month = u.month
    where coalesce(h.flow, 0) + h.cold_flow > t.idle_flow_share * coalesce(u.usual * s.flow_per_unit_a, 0)
    group by h.hour_us
),

hours as (
    select
        f.day,
        f.hour_us,
        f.formed_t,
        coalesce(p.least_t, 0) as least_t,
        count(*) over (partition by f.day) as day_hours,
        exact(
            balance_tolerance(
                greatest(u.uncertainty_t / day_hours, k.ledger_sample_accuracy * f.metered_t), t.balance_accuracies
            ) + coalesce(d.half_gap_t, 0) / day_hours
        ) as slack_t
    from formed as f
    cross join constants as k
    cross join thresholds as t
    left join piped as p on f.hour_us = p.hour_us
    left join uncertainties as u on f.day = u.day
    left join disagreements as d on f.day = d.day
)

select
    h.day,
    h.hour_us + 3600000000 as end_us,
    cast(h.formed_t as double) as most_t,
    cast(sum(h.slack_t) over so_far as double) as slack_t,
    cast(sum(h.formed_t + h.slack_t - h.least_t) over so_far as double) as room_t
from hours as h
window so_far as (order by h.hour_us)
