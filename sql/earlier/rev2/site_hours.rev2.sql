-- Revision 2 allowed for the largest accuracy of any meter on the site.
-- One row per hour of the ledger: the most HFC-23 that the lines can have generated, and the least that went to the
-- inlets.
-- `room_t` is the first minus the second, summed up to the end of the hour. The stock cannot rise by more than it does.
-- A line with no waste rate of its own may have had the highest possible rate. If its output is unknown too, it may
-- have generated any amount.
with tolerance as (
    select t.balance_accuracies * greatest(max(m.accuracy), k.ledger_sample_accuracy) as share
    from thresholds as t
    cross join constants as k
    left join meters as m on m.role not in ('outlet', 'vent')
    group by t.balance_accuracies, k.ledger_sample_accuracy
),

formed as (
    select
        h.hour_us,
        h.day,
        sum(exact(coalesce(
            case
                when not h.is_estimated then h.generated_t * (1 + a.share)
                when r.has_own_rate then h.generated_t * (1 + k.ledger_estimate_accuracy)
            end,
            h.hcfc22_t * t.highest_waste_rate, 1e6
        ))) as most_t
    from ledger_line_hours as h
    inner join ledger_line_rates as r on h.line = r.line and h.month = r.month
    cross join tolerance as a
    cross join constants as k
    cross join thresholds as t
    group by h.hour_us, h.day
),

piped as (
    select
        h.hour_us,
        sum(exact((coalesce(least(h.flow_a, h.flow_b), 0) + h.cold_flow) * f.t_per_flow)) as least_t
    from measured_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.role in ('inlet', 'voluntary_inlet')
    inner join calendar_hours as c on h.hour_us = c.hour_us
    inner join ledger_flows as f on h.stream_no = f.stream_no and c.month = f.month
    group by h.hour_us
)

select
    f.day,
    f.hour_us + 3600000000 as end_us,
    cast(f.most_t as double) as most_t,
    cast(sum(f.most_t - coalesce(p.least_t, 0)) over (order by f.hour_us) as double) as room_t
from formed as f
left join piped as p on f.hour_us = p.hour_us
