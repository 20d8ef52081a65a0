-- One row per slice and stream: its flow, with each hour that no meter has substituted.
-- The substitute is 0, or the highest counted hour of the slice, or of the latest earlier slice that has one.
-- A slice whose only counted hours are idle has none: a stop says nothing of the flow while running.
with summed as (
    select
        slice_no,
        stream_no,
        count(*) as hours,
        count(*) filter (counted_flow = measured_flow) as hours_measured,
        count(*) filter (counted_flow <> measured_flow) as hours_adjusted,
        count(*) filter (counted_flow is null) as hours_substituted,
        count(*) filter (is_idle) as hours_idle,
        case when hours_substituted + hours_idle < hours then max(counted_flow) end as highest_flow,
        coalesce(exact_sum(cold_flow), 0) as cold_flow,
        coalesce(exact_sum(coalesce((flow_a + flow_b) / 2, measured_flow)), 0) as mean_flow,
        coalesce(exact_sum(measured_flow), 0) as measured_flow,
        coalesce(exact_sum(calibrated_flow), 0) as calibrated_flow,
        coalesce(exact_sum(counted_flow), 0) as counted_flow
    from counted_hours
    group by slice_no, stream_no
)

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
from summed as s
inner join stream_rules as r on s.stream_no = r.stream_no
