-- One row per good reading of a rate: the time that it covers, and the flow per microsecond at each end of that time.
-- A reading is valid until the next one, but for no longer than `max_gap`. If the tag is `linear`, the flow follows a
-- straight line to the next reading.
-- A condition is valid for the same time. Its flow counts the hours in which the facility runs.
-- The lake stores the next reading with most readings. So only those at the ends of a file or in overlaps are sorted
-- here.
with paired as (
    select
        p.tag_no,
        p.time_us,
        p.value,
        coalesce(p.step_us, lead(p.time_us) over by_time - p.time_us) as step_us,
        case when p.step_us is null then lead(p.value) over by_time else p.next_value end as next_value
    from flow_points as p
    where p.kind in ('rate', 'condition')
    window by_time as (partition by p.tag_no order by p.time_us)
    qualify p.value is not null
    union all
    select
        tag_no,
        epoch_us(time) as time_us,
        value,
        step_us,
        next_value
    from readings
    where is_inner and good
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
    where kind in ('rate', 'condition') and operating_time is null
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
