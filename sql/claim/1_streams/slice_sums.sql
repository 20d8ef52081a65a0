-- One row per slice and stream: the sums of its hours, and its highest hour.
-- If all the counted hours are idle, there is no highest hour, because a stop says nothing about the flow while
-- running.
select
    slice_no,
    stream_no,
    count(*) as hours,
    count(*) filter (is_as_measured) as hours_measured,
    count(*) filter (counted_flow is not null and not is_as_measured) as hours_adjusted,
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
