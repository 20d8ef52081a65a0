-- One row per account, day, and line or inlet with two meters: each meter's flow in the hours that both have.
-- `explained_flow` is the largest difference that their accuracies, spans and resolution explain.
-- A rounding error can repeat in every hour of the day. A counter's does not, because its next step makes up for it.
with hours as (
    select
        'monitored' as account,
        stream_no,
        hour_us,
        flow_a,
        flow_b
    from measured_hours
    where flow_a is not null and flow_b is not null
    union all
    -- The claim treats these zeros as a dead meter and ignores them. The ledger counts them.
    select
        'ledger' as account,
        p.stream_no,
        p.hour_us,
        p.flow_a,
        p.flow_b
    from paired_hours as p
    inner join ledger_hours as l on p.stream_no = l.stream_no and p.hour_us = l.hour_us
    where p.line_hcfc22_t > 0 and least(p.flow_a, p.flow_b) = 0 and l.flow > 0 and l.weight_a = 0.5
),

days as (
    select
        h.account,
        h.stream_no,
        c.day,
        min(h.hour_us) as start_us,
        count(*) as hours,
        exact_sum(h.flow_a) as flow_a,
        exact_sum(h.flow_b) as flow_b
    from hours as h
    inner join clock_hours as c on h.hour_us = c.hour_us
    group by h.account, h.stream_no, c.day
),

-- A meter is least accurate at low flow. So differences are measured against at least a normal day's flow.
sized as (
    select
        *,
        greatest(flow_a, flow_b, quantile_disc(nullif(least(flow_a, flow_b), 0), 0.5) over (partition by stream_no))
            as day_flow
    from days
),

errors as (
    select
        d.*,
        coalesce(e.accuracy, 0) * d.day_flow + e.span_error * u.flow_per_unit * d.hours as error,
        coalesce(h.step, 0) * u.flow_per_unit * case when t.kind = 'counter' then least(d.hours, 2) else d.hours end
            as rounding
    from sized as d
    inner join tag_uses as u on d.stream_no = u.stream_no and u.role <> 'outlet'
    inner join tags as t on u.tag_no = t.tag_no
    left join tag_habits as h on u.tag_no = h.tag_no
    asof left join tag_errors as e on t.tag = e.tag and d.start_us >= e.from_us
)

select
    e.account,
    e.stream_no,
    e.day,
    e.flow_a,
    e.flow_b,
    e.day_flow,
    abs(e.flow_a - e.flow_b) as gap_flow,
    -- An accuracy is two standard deviations.
    t.gross_error_accuracies / 2 * root_sum_square(e.error) + max(e.rounding) as explained_flow
from errors as e
cross join thresholds as t
group by e.account, e.stream_no, e.day, e.flow_a, e.flow_b, e.day_flow, t.gross_error_accuracies
