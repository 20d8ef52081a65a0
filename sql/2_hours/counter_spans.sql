-- One row per pair of consecutive good readings of a totalizer: the rise, spread evenly between them.
-- A fall of more than half of `rollover` is a rollover. A lone low reading is passed over.
-- Any other fall has no flow, which leaves its stretch uncovered.
with neighboured as (
    select
        p.tag_no,
        p.time_us,
        p.value,
        t.rollover,
        lag(p.value) over by_time as earlier,
        lead(p.value) over by_time as later
    from flow_points as p
    inner join tags as t on p.tag_no = t.tag_no
    where p.kind = 'counter'
    window by_time as (partition by p.tag_no order by p.time_us)
),

judged as (
    select
        *,
        coalesce(value < earlier and later >= earlier and (earlier - value > rollover / 2) is not true, false) as is_dip
    from neighboured
),

rises as (
    select
        tag_no,
        time_us as from_us,
        rollover,
        lead(time_us) over by_time as to_us,
        lead(value) over by_time - value as change,
        later < value as falls,
        lead(later) over by_time >= value as comes_back
    from judged
    where not is_dip
    window by_time as (partition by tag_no order by time_us)
),

unrolled as (
    select
        *,
        coalesce(-change > rollover / 2, false) as rolls_over,
        case when rolls_over then change + rollover else change end as rise
    from rises
    where to_us is not null
)

select
    tag_no,
    from_us,
    to_us,
    case when rise >= 0 then rise / (to_us - from_us) end as from_flow,
    from_flow as to_flow,
    -- A rollover that is back at its old level one reading later counts, but may be a stray zero.
    case when rise < 0 or (falls and (comes_back or not rolls_over)) then cast('drop' as fault) end as fault
from unrolled
