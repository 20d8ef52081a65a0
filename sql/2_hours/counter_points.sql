-- One row per good reading of a counter, and whether it is a glitch.
-- A glitch is a value, shown once or for some time, that the counter cannot have passed on its way from the value
-- before to the value after. To pass it, the counter would have had to fall and come back, or roll over one extra time.
-- For example, the 0 in 500, 0, 502 is a glitch.
-- If a counter is set to zero on a schedule, each round between two zeroings is judged separately. A reading at the
-- exact time of a zeroing belongs to the round that ends then.
with neighboured as (
    select
        p.tag_no,
        p.time_us,
        p.value,
        t.rollover,
        z.time_us as zeroed_us,
        z.next_us as due_us,
        lag(p.value) over by_time as previous,
        lead(p.value) over by_time as next
    from flow_points as p
    inner join instruments as t on p.tag_no = t.tag_no
    asof left join zeroings as z on t.zeroed_at = z.zeroed_at and p.time_us > z.time_us
    where p.kind = 'counter'
    window by_time as (partition by p.tag_no, z.time_us order by p.time_us)
),

around as (
    select
        *,
        last_value(nullif(previous, value) ignore nulls) over (by_time rows unbounded preceding) as earlier,
        first_value(nullif(next, value) ignore nulls) over (by_time rows between current row and unbounded following)
            as later
    from neighboured
    window by_time as (partition by tag_no, zeroed_us order by time_us)
)

select
    tag_no,
    time_us,
    value,
    rollover,
    zeroed_us,
    due_us,
    next,
    coalesce(
        rise(earlier, later, rollover) + coalesce(rollover / 2, 1e13)
        < coalesce(rise(earlier, value, rollover) + rise(value, later, rollover), 'inf')
        -- A jump upwards is a glitch only if it is much larger than the increase from the value before to the value
        -- after. Otherwise it may be a true increase that was followed by a reset.
        and (value < earlier or 2 * rise(earlier, later, rollover) < least(earlier, value - earlier)),
        false
    ) as is_glitch
from around
