-- One row per stream and hour of crediting, with the flow that the claim counts.
-- Each meter is first adjusted in its conservative direction (stream_rules.sql). Without a valid calibration, it is
-- multiplied by 1 ± e (meter_days.sql). If the stream's other meter has no reading, it is multiplied by 1 ± its
-- accuracy.
-- Then the higher or the lower of the two meters is used. An hour with no reading is NULL here.
-- An hour that records/adjustments touches does not count as measured.
with stream_days as (
    select
        r.stream_no,
        r.doubt,
        s.slice_no,
        d.day,
        greatest(1 + r.doubt * coalesce(a.error, 0), 0) as calibration_a,
        greatest(1 + r.doubt * coalesce(b.error, 0), 0) as calibration_b,
        case when r.meter_b is null then 1 else 1 + r.doubt * coalesce(a.accuracy, 0) end as alone_a,
        1 + r.doubt * coalesce(b.accuracy, 0) as alone_b
    from stream_rules as r
    cross join days as d
    inner join slices as s on d.day between s.start_date and s.end_date
    left join meter_days as a on r.meter_a = a.tag and d.day = a.day
    left join meter_days as b on r.meter_b = b.tag and d.day = b.day
),

moved as (
    select
        d.stream_no,
        d.slice_no,
        d.doubt,
        d.day,
        c.hour_us,
        m.is_idle,
        m.flow_a,
        m.flow_b,
        m.measured_flow,
        m.cold_flow,
        j.hour_us is not null as has_adjustment,
        m.flow_a * d.calibration_a as calibrated_a,
        m.flow_b * d.calibration_b as calibrated_b,
        d.calibration_a * case when m.flow_b is null then d.alone_a else 1 end as factor_a,
        d.calibration_b * case when m.flow_a is null then d.alone_b else 1 end as factor_b
    from stream_days as d
    inner join clock_hours as c on d.day = c.day
    left join measured_hours as m on d.stream_no = m.stream_no and c.hour_us = m.hour_us
    left join adjusted_stream_hours as j on d.stream_no = j.stream_no and c.hour_us = j.hour_us
)

select
    stream_no,
    slice_no,
    day,
    hour_us,
    is_idle,
    flow_a,
    flow_b,
    measured_flow,
    cold_flow,
    has_adjustment,
    case when flow_a is not null then factor_a end as factor_a,
    case when flow_b is not null then factor_b end as factor_b,
    case
        when doubt > 0 then greatest(calibrated_a, calibrated_b)
        else least(calibrated_a, calibrated_b)
    end as calibrated_flow,
    case
        when doubt > 0 then greatest(flow_a * factor_a, flow_b * factor_b)
        else least(flow_a * factor_a, flow_b * factor_b)
    end as counted_flow,
    counted_flow = measured_flow and not has_adjustment as is_as_measured
from moved
