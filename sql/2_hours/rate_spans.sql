-- One row per good reading of a rate: the time it covers, and the flow per microsecond at each end.
-- It holds until the next reading for at most `max_gap`, or runs straight to it if `linear`.
with paired as (
    select
        tag_no,
        time_us,
        value,
        lead(time_us) over by_time as next_us,
        lead(value) over by_time as next_value
    from flow_points
    where kind = 'rate'
    window by_time as (partition by tag_no order by time_us)
)

select
    p.tag_no,
    p.time_us as from_us,
    least(p.next_us, p.time_us + t.max_gap_us) as to_us,
    greatest(p.value, 0) / t.rate_per_us as from_flow,
    greatest(
        case
            when t.interpolation = 'linear' and p.next_us - p.time_us <= t.max_gap_us
                then coalesce(p.next_value, p.value)
            else p.value
        end, 0
    ) / t.rate_per_us as to_flow,
    case when p.value < 0 then cast('negative' as fault) end as fault
from paired as p
inner join tags as t on p.tag_no = t.tag_no
where p.value is not null
