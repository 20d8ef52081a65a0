-- One row per hour of the ledger: the most HFC-23 that the lines can have generated, and the least that went to the
-- inlets.
-- `room_t` is the first minus the second, summed up to the end of the hour. The stock cannot rise by more than it does.
-- `slack_t` is the part of `room_t` that the instruments' errors explain, by the ledger's error model for each day. It
-- is never less than an analyser's usual accuracy gives, however accurate the instruments are said to be.
-- If two meters disagree, either may be right. A line with no waste rate of its own may have had the highest possible
-- rate. If its output is unknown too, it may have generated any amount.
-- An outlier must not widen the check that would detect it. So a tag's standard deviation counts as at most twice its
-- usual value.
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

-- The drift of a meter's zero does not count as flow.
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
