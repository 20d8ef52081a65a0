-- One row per stream and range of consecutive hours above the threshold. The other hours have one row per stream.
-- Observed: the difference between the two meters as a share of the higher one, in multiples of the larger accuracy.
-- A difference is ignored if it is within one step of the coarser meter, or if both meters show only the drift of their
-- zero.
with noise as (
    select
        u.stream_no,
        max(h.step * u.flow_per_unit) as step,
        coalesce(max(e.span_error * u.flow_per_unit), 0) as span_error,
        t.idle_flow_share * min(m.usual * u.flow_per_unit) as zero_drift
    from tag_uses as u
    inner join tags as g on u.tag_no = g.tag_no
    cross join thresholds as t
    left join tag_errors as e on g.tag = e.tag
    left join tag_habits as h on u.tag_no = h.tag_no
    left join usual_hours as m on u.tag_no = m.tag_no
    group by u.stream_no, t.idle_flow_share
),

gaps as not materialized (
    select
        h.stream_no,
        h.hour_us,
        times(abs(h.flow_a - h.flow_b), greatest(h.flow_a, h.flow_b)) as gap,
        case
            when gap < 1e-9 or abs(h.flow_a - h.flow_b) <= n.step + 1e-9 then 0
            when greatest(h.flow_a, h.flow_b) <= n.zero_drift then 0
            else times(
                gap, greatest(r.accuracy_a, r.accuracy_b) + coalesce(n.span_error, 0) / greatest(h.flow_a, h.flow_b)
            )
        end as accuracies,
        accuracies > t.discrepancy_accuracies + 1e-9 as is_wide
    from measured_hours as h
    inner join stream_rules as r on h.stream_no = r.stream_no
    cross join thresholds as t
    left join noise as n on h.stream_no = n.stream_no
    where h.flow_a is not null and h.flow_b is not null and coalesce(r.accuracy_a, r.accuracy_b) is not null
),

numbered as (
    select
        *,
        hour_no(hour_us) - row_number() over (partition by stream_no order by hour_us) as run_no
    from gaps
    where is_wide
    union all
    select
        *,
        null as run_no
    from gaps
    where not is_wide
),

runs as (
    select
        stream_no,
        min(hour_us) as first_us,
        max(hour_us) as last_us,
        max(accuracies) as worst,
        max(gap) as widest,
        count(*) as hours
    from numbered
    group by stream_no, run_no
)

select
    'monitored' as account,
    s.stream as subject,
    first_hour.day as start_date,
    last_hour.day as end_date,
    r.worst as observed,
    s.meter_a,
    s.meter_b,
    r.widest,
    r.hours
from runs as r
inner join streams as s on r.stream_no = s.stream_no
inner join clock_hours as first_hour on r.first_us = first_hour.hour_us
inner join clock_hours as last_hour on r.last_us = last_hour.hour_us
