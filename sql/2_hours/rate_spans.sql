-- One row per good reading of a rate: the time it covers, and the flow per microsecond at each end.
-- It holds until the next reading for at most `max_gap`, or runs straight to it if `linear`.
-- Where the lake knows the step to the next reading (never for `linear`), only a file's edges need sorting.
with paired as (
    select
        tag_no,
        time_us,
        value,
        coalesce(step_us, lead(time_us) over by_time - time_us) as step_us,
        lead(value) over by_time as next_value
    from flow_points
    where kind = 'rate' and not is_inner
    window by_time as (partition by tag_no order by time_us)
    union all
    select
        tag_no,
        time_us,
        value,
        step_us,
        null as next_value
    from flow_points
    where kind = 'rate' and is_inner
),

rates as (
    select
        tag_no,
        max_gap_us,
        rate_per_us,
        interpolation = 'linear' as is_linear
    from tags
)

select
    p.tag_no,
    p.time_us as from_us,
    p.time_us + least(p.step_us, t.max_gap_us) as to_us,
    case when p.value < 0 then 0 else p.value / t.rate_per_us end as from_flow,
    case
        when t.is_linear and p.step_us <= t.max_gap_us then greatest(coalesce(p.next_value, p.value), 0) / t.rate_per_us
        else from_flow
    end as to_flow,
    case when p.value < 0 then cast('negative' as fault) end as fault
from paired as p
inner join rates as t on p.tag_no = t.tag_no
where from_flow is not null
