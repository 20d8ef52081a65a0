-- Observed: the difference between two meters, as a share of the higher, in multiples of the larger accuracy.
-- One row per run of hours above the limit, and one per stream for the rest.
with gaps as not materialized (
    select
        h.stream_no,
        h.hour_us,
        times(abs(h.flow_a - h.flow_b), greatest(h.flow_a, h.flow_b)) as gap,
        case when gap < 1e-9 then 0 else times(gap, greatest(r.accuracy_a, r.accuracy_b)) end as accuracies,
        accuracies > t.discrepancy_accuracies + 1e-9 as is_wide
    from measured_hours as h
    inner join stream_rules as r on h.stream_no = r.stream_no
    cross join thresholds as t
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
