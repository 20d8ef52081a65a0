-- One row per slice and stream, with its flow. Each hour that has no reading is substituted.
-- If the stream's conservative direction is down, the substitute is 0. Otherwise it is the slice's highest counted
-- hour, or that of the latest earlier slice that has one.
select
    s.slice_no,
    s.stream_no,
    s.hours,
    s.hours_measured,
    s.hours_adjusted,
    s.hours_substituted,
    s.hours_idle,
    s.cold_flow,
    s.mean_flow,
    s.measured_flow,
    s.calibrated_flow,
    s.counted_flow,
    coalesce(
        case when r.doubt < 0 then 0 end,
        last_value(s.highest_flow ignore nulls) over (partition by s.stream_no order by s.slice_no),
        case when s.hours_substituted = 0 then 0 end
    ) as substitute_flow,
    s.counted_flow + s.hours_substituted * substitute_flow as flow
from slice_sums as s
inner join stream_rules as r on s.stream_no = r.stream_no
