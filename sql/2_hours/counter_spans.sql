-- One row per pair of consecutive readings of a counter, ignoring glitches. The increase is spread evenly between them.
-- If the counter falls and that is not a rollover, the time between the two readings has no flow and counts as missing.
-- After a scheduled zeroing, the first reading is the amount since that zeroing. The amount between the reading before
-- and the zeroing is not known, so that time counts as missing. A zeroing may be up to ten minutes early or late.
with paired as (
    select
        tag_no,
        time_us as from_us,
        value,
        zeroed_us,
        due_us,
        lead(time_us) over by_time as to_us,
        lead(value) over by_time as later,
        lead(zeroed_us) over by_time as later_zeroed_us,
        rise(value, later, rollover) as amount,
        later <> next as skips_glitch,
        600000000 as leeway_us,
        due_us - time_us <= leeway_us and value < lag(value) over by_time and zeroed_us = lag(zeroed_us) over by_time
            as was_zeroed_early
    from counter_points
    where not is_glitch
    window by_time as (partition by tag_no order by time_us)
),

told as (
    select
        *,
        to_us - later_zeroed_us as since_zeroing_us,
        case
            when zeroed_us is null then 'rise'
            when later_zeroed_us = zeroed_us or (was_zeroed_early and later_zeroed_us = due_us)
                then if(later < value and least(from_us - zeroed_us, abs(due_us - to_us)) <= leeway_us, null, 'rise')
            when later < value or value = 0 then 'zeroed'
            when since_zeroing_us <= leeway_us then 'rise'
            -- If the counter did not fall, it counts as zeroed only if the new count had enough time to pass the old
            -- one.
            when 2 * since_zeroing_us >= from_us - zeroed_us then 'zeroed'
            when later = value then 'rise'
        end as event
    from paired
    where to_us is not null
)

select
    t.serves_no as tag_no,
    if(p.event = 'zeroed', p.later_zeroed_us, p.from_us) as from_us,
    p.to_us,
    if(p.event = 'zeroed', p.later * t.scale / p.since_zeroing_us, p.amount * t.scale / (p.to_us - p.from_us))
        as from_flow,
    from_flow as to_flow,
    case when from_flow is null or p.skips_glitch then cast('drop' as fault) end as fault
from told as p
inner join instruments as t on p.tag_no = t.tag_no
where p.event is not null
