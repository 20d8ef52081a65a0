-- One row per stream and hour of the ledger. The flow is the mean of its meters that have a reading, or NULL if none
-- has.
-- A line's HFC-23 meter is dead if it reads 0 for the whole time of an output reading above 0, except in a stop.
-- An idle hour with no reading is 0. Gas that passes an inlet while its facility is not running is `cold_flow`.
with output_readings as (
    select
        stream_no,
        output_span_us,
        max(flow_a) > 0 as flowed_a,
        max(flow_b) > 0 as flowed_b
    from paired_hours
    where output_span_us is not null
    group by stream_no, output_span_us
),

alive as (
    select
        s.stream_no,
        c.month,
        c.day,
        c.hour_us,
        p.reading_min,
        j.hour_us is not null as has_adjustment,
        coalesce(i.ledger_share = 1, false) as is_idle,
        case when s.running_no is null then 1 else r.running_share end as hot_share,
        p.line_hcfc22_t > 0 and i.ledger_share is null as must_flow,
        counted_as_read(p.flow_a, must_flow and o.flowed_a is not true, 1) as live_a,
        counted_as_read(p.flow_b, must_flow and o.flowed_b is not true, 1) as live_b
    from stream_rules as s
    cross join calendar_hours as c
    left join paired_hours as p on s.stream_no = p.stream_no and c.hour_us = p.hour_us
    left join output_readings as o on p.stream_no = o.stream_no and p.output_span_us = o.output_span_us
    left join idle_stream_hours as i on s.stream_no = i.stream_no and c.hour_us = i.hour_us
    left join running_hours as r on s.stream_no = r.stream_no and c.hour_us = r.hour_us
    left join adjusted_stream_hours as j on s.stream_no = j.stream_no and c.hour_us = j.hour_us
    where s.role <> 'consumption'
),

means as (
    select
        *,
        coalesce((live_a + live_b) / 2, live_a, live_b) as mean_flow
    from alive
)

select
    stream_no,
    month,
    day,
    hour_us,
    hot_share,
    is_idle and coalesce(mean_flow, 0) = 0 as stands_still,
    case when stands_still then 0 else counted_as_read(mean_flow, false, hot_share) end as flow,
    coalesce(mean_flow - flow, 0) as cold_flow,
    has_adjustment and not stands_still and flow is not null as is_adjusted,
    case when not stands_still and flow is not null then reading_min / 60 end as reading_hours,
    covers_days(reading_hours) as is_spread,
    case when live_a is null then 0 when live_b is null then 1 else 0.5 end as weight_a
from means
