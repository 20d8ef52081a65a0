-- One row per line whose gas meters show flow before its `in_service` date and before the ledger begins.
-- Observed: the number of those hours in which the flow is above `idle_flow_share` of the typical hourly flow.
-- The finding is extended to the ledger's first day, so that it affects a month.
-- At stake: that gas, at the concentration of the ledger's first month that has one.
with beginning as (
    select
        min(start_us) as start_us,
        min(start_date) as start_date
    from calendar_months
),

early as (
    select
        s.stream_no,
        s.stream,
        s.owner,
        s.meter_a,
        s.meter_b,
        c.day,
        p.read_flow
    from service_spans as v
    inner join stream_rules as s on v.subject = s.generating_line and v.kind = 'line' and v.has_declared_start
    inner join paired_hours as p on s.stream_no = p.stream_no and p.hour_us + 3600000000 <= v.from_us
    inner join beginning as b on p.hour_us < b.start_us
    inner join clock_hours as c on p.hour_us = c.hour_us
),

usual as (
    select
        stream_no,
        quantile_disc(read_flow, 0.9) as flow
    from paired_hours
    where stream_no in (select e.stream_no from early as e) and read_flow > 0
    group by stream_no
),

factors as (
    select
        stream_no,
        arg_min(t_per_flow, month) as t_per_flow
    from ledger_flows
    group by stream_no
)

select
    e.stream as subject,
    min(e.day) as start_date,
    b.start_date as end_date,
    count(*) as observed,
    e.owner as line,
    e.meter_a,
    e.meter_b,
    exact_sum(e.read_flow) * f.t_per_flow as at_stake_t
from early as e
inner join usual as u on e.stream_no = u.stream_no
inner join thresholds as t on e.read_flow > u.flow * t.idle_flow_share
left join factors as f on e.stream_no = f.stream_no
cross join beginning as b
group by e.stream, e.owner, e.meter_a, e.meter_b, b.start_date, f.t_per_flow
