-- One row per inlet and month with missing hours, with the estimated flow in those hours.
-- The estimate is what the lines that feed the inlet generated in those hours × the ratio of inlet to generation in the
-- hours that have both figures.
-- Time in which the facility is known not to run is left out of both. If the `running` condition is unknown in an hour,
-- the facility is assumed to have run for the month's mean share of it.
with short as (
    select
        f.stream_no,
        f.month,
        s.role
    from ledger_flows as f
    inner join stream_rules as s on f.stream_no = s.stream_no
    where f.hours_missing > 0 and s.role in ('inlet', 'voluntary_inlet')
),

feeds as (
    select
        l.destination,
        h.hour_us,
        total(h.generated_t) as generated_t
    from ledger_line_hours as h
    inner join lines as l on h.line = l.line
    where h.month in (select s.month from short as s)
    group by l.destination, h.hour_us
),

hours as (
    select
        h.stream_no,
        h.month,
        h.flow,
        cast(sum(exact(h.hot_share)) over its_month as double) / count(h.hot_share) over its_month as mean_hot_share,
        case when f.hour_us is null then 0 else scaled(coalesce(h.hot_share, mean_hot_share, 1), f.generated_t) end
            as feed_t
    from ledger_hours as h
    inner join short as s on h.stream_no = s.stream_no and h.month = s.month
    left join feeds as f on s.role = f.destination and h.hour_us = f.hour_us
    where not h.stands_still
    window its_month as (partition by h.stream_no, h.month)
)

select
    stream_no,
    month,
    total(case when flow is null then feed_t else 0 end) as missing_feed_t,
    share(exact_sum(case when feed_t is not null then flow end), exact_sum(case when flow is not null then feed_t end))
        as flow_per_feed_t,
    -- Gas that is destroyed while no line runs comes from storage, so it cannot be estimated from generation.
    case when flow_per_feed_t is not null or coalesce(max(flow), 0) = 0 then scaled(missing_feed_t, flow_per_feed_t) end
        as estimated_flow
from hours
group by stream_no, month
