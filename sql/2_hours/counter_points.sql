-- One row per good reading of a totalizer, and whether it is a glitch: a value, shown once or for a while, that the
-- counter cannot have passed on its way from the value before to the value after. It then came back from a fall,
-- or took a whole turn more. A counter that is zeroed on a schedule is judged within each round. A reading at the
-- very time of a zeroing belongs to the round that ends there.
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
        -- A leap must dwarf the way past it. Otherwise it may be a true rise, followed by a reset.
        and (value < earlier or 2 * rise(earlier, later, rollover) < least(earlier, value - earlier)),
        false
    ) as is_glitch
from around
