-- Revision 2 used the larger of the two accuracies. It did not use the meters' resolution, and gave no tonnes at stake.
-- One row per stream and range of days on which its two meters differ by far more than their accuracy.
-- Observed: the difference as a share of the higher meter, in multiples of its threshold. A difference that lasts a
-- week has a lower threshold. On a day with little flow, a normal day's flow is used instead, because a meter is least
-- accurate near its zero.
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
        exact_sum(h.flow_a) as flow_a,
        exact_sum(h.flow_b) as flow_b
    from hours as h
    inner join clock_hours as c on h.hour_us = c.hour_us
    group by h.account, h.stream_no, c.day
),

gaps as (
    select
        d.*,
        quantile_disc(nullif(least(d.flow_a, d.flow_b), 0), 0.5) over (partition by d.stream_no) as usual_flow,
        times(abs(d.flow_a - d.flow_b), greatest(d.flow_a, d.flow_b, usual_flow)) as gap,
        greatest(t.lasting_gap_share, t.gross_error_accuracies * greatest(r.accuracy_a, r.accuracy_b)) as lasting_limit,
        greatest(t.gross_gap_share, lasting_limit) as gross_limit
    from days as d
    inner join stream_rules as r on d.stream_no = r.stream_no and r.role not in ('outlet', 'vent')
    cross join thresholds as t
),

runs as (
    select
        *,
        day - cast(row_number() over (partition by account, stream_no order by day) as integer) as run_no
    from gaps
    where gap > least(lasting_limit, gross_limit)
)

select
    r.account,
    s.stream as subject,
    min(r.day) as start_date,
    max(r.day) as end_date,
    max(r.gap) / case when count(*) >= 7 then min(r.lasting_limit) else min(r.gross_limit) end as observed,
    count(*) as days,
    s.meter_a,
    s.meter_b,
    s.flow_unit,
    exact_sum(r.flow_a) as total_a,
    exact_sum(r.flow_b) as total_b
from runs as r
inner join streams as s on r.stream_no = s.stream_no
group by r.account, s.stream, s.meter_a, s.meter_b, s.flow_unit, r.run_no
