-- One row per good reading of a rate: the time it covers, and the flow per microsecond at each end.
-- It holds until the next reading for at most `max_gap`, or runs straight to it if `linear`.
-- A condition holds likewise, and its flow is an hour an hour while it says that the facility runs.
-- Where the lake knows the step to the next reading (never for `linear`), only a file's edges need sorting.
with paired as (
    select
        tag_no,
        time_us,
        value,
        coalesce(step_us, lead(time_us) over by_time - time_us) as step_us,
        lead(value) over by_time as next_value
    from flow_points
    where kind in ('rate', 'condition') and not is_inner
    window by_time as (partition by tag_no order by time_us)
    union all
    select
        tag_no,
        time_us,
        value,
        step_us,
        null as next_value
    from flow_points
    where kind in ('rate', 'condition') and is_inner
),

rates as (
    select
        tag_no,
        serves_no,
        to_us,
        max_gap_us,
        rate_per_us / scale as rate_per_us,
        coalesce(running_min, '-inf') as running_min,
        coalesce(running_max, 'inf') as running_max,
        kind = 'condition' as is_condition,
        interpolation = 'linear' as is_linear
    from instruments
)

select
    t.serves_no as tag_no,
    p.time_us as from_us,
    least(p.time_us + least(p.step_us, t.max_gap_us), t.to_us) as to_us,
    case
        when t.is_condition then cast(p.value between t.running_min and t.running_max as integer) / t.rate_per_us
        when p.value < 0 then 0
        else p.value / t.rate_per_us
    end as from_flow,
    case
        when t.is_linear and p.step_us <= t.max_gap_us then greatest(coalesce(p.next_value, p.value), 0) / t.rate_per_us
        else from_flow
    end as to_flow,
    case when p.value < 0 and not t.is_condition then cast('negative' as fault) end as fault
from paired as p
inner join rates as t on p.tag_no = t.tag_no
where from_flow is not null
