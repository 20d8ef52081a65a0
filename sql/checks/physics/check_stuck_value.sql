-- One row per meter and range of days on which it gives the same amount above 0, while no other meter shows the real
-- flow.
-- Observed: the odds against so many repeats, as a power of ten, based on how often the tag repeats on its other days.
-- A tag that often repeats, such as a rounded or a controlled one, cannot be distinguished from a stuck one.
-- A coarse tag (tag_habits.sql) is not stuck if the plant was running steadily. There are two signs of that. The tag
-- stays within two steps of the same amount on the day before or after. Or the related gas or output changes, but only
-- a little.
-- At stake, in either direction: the gas of the stream in those days.
with marked as (
    select
        d.tag_no,
        d.day,
        d.readings,
        d.hours,
        u.stream_no,
        u.twin_no,
        u.flow_per_unit,
        case when d.lowest > 0 and cast(d.lowest as float) = cast(d.highest as float) then d.mean_flowing end as level,
        coalesce(
            level = lag(level) over (partition by d.tag_no order by d.day) or (level > 0 and d.readings > 1), false
        ) as repeats
    from tag_days as d
    inner join tag_uses as u on d.tag_no = u.tag_no and u.role <> 'outlet'
    where d.readings > 0 and d.highest > 0
),

habits as (
    select
        tag_no,
        count(*) as days,
        count(*) filter (repeats) as repeat_days
    from marked
    group by tag_no
),

numbered as (
    select
        m.*,
        twin.tag_no is not null and twin.level is null as has_live_twin,
        m.day - cast(row_number() over (partition by m.tag_no, m.level order by m.day) as integer) as run_no
    from marked as m
    left join marked as twin on m.twin_no = twin.tag_no and m.day = twin.day
    where m.level is not null
),

runs as (
    select
        n.tag_no,
        n.stream_no,
        n.level,
        min(n.day) as start_date,
        max(n.day) as end_date,
        count(*) as days,
        count(*) filter (n.repeats) as repeat_days,
        sum(n.readings) as readings,
        total(n.hours * greatest(n.level, u.usual) * n.flow_per_unit * w.t_per_flow) as tonnes
    from numbered as n
    left join usual_hours as u on n.tag_no = u.tag_no and date_trunc('month', n.day) = u.month
    left join stream_worths as w on n.stream_no = w.stream_no and date_trunc('month', n.day) = w.month
    group by n.tag_no, n.stream_no, n.level, n.run_no
    having sum(n.readings) > 2 and not bool_and(n.has_live_twin)
),

coarse_runs as (
    select
        r.*,
        h.step
    from runs as r
    inner join tag_habits as h on r.tag_no = h.tag_no and h.is_coarse
),

steady as (
    select
        r.tag_no,
        r.start_date
    from coarse_runs as r
    inner join tag_days as d on r.tag_no = d.tag_no and d.day in (r.start_date - 1, r.end_date + 1)
    where greatest(d.highest - r.level, r.level - d.lowest) < 2.5 * r.step
    union all
    select
        r.tag_no,
        r.start_date
    from coarse_runs as r
    inner join stream_rules as own on r.stream_no = own.stream_no
    inner join stream_rules as other
        on
            own.stream_no <> other.stream_no and other.role in ('hcfc22', 'hfc23')
            and (own.owner = other.owner or own.role like '%inlet')
    inner join tag_days as d on other.tag_no_a = d.tag_no and d.day between r.start_date and r.end_date
    inner join tag_habits as h on d.tag_no = h.tag_no
    cross join constants as k
    group by r.tag_no, r.start_date, r.level, r.step, d.tag_no, h.step, k.ledger_estimate_accuracy
    having
        max(d.highest) - h.step <= min(d.lowest) * (1 + k.ledger_estimate_accuracy + r.step / r.level)
        -- If the historian is frozen, the related flow does not change either. But that is also normal on a single
        -- steady day, if the related tag's step is as large as the usual variation of a waste rate.
        and (
            max(d.highest) > min(d.lowest) * 1.000001
            or (count(*) = 1 and h.step > k.ledger_estimate_accuracy * min(d.lowest))
        )
)

select
    t.tag as subject,
    r.start_date,
    r.end_date,
    (h.repeat_days - r.repeat_days + 1) / (h.days - r.days + 2) as repeat_chance,
    case when repeat_chance < 0.3 and h.days - r.days >= 10 then (1 - r.readings) * log10(repeat_chance) else 0 end
        as observed,
    r.tonnes as at_stake_t,
    r.tonnes as overstated_t,
    r.level,
    t.amount_unit,
    r.readings
from runs as r
anti join steady as s on r.tag_no = s.tag_no and r.start_date = s.start_date
inner join habits as h on r.tag_no = h.tag_no
inner join tags as t on r.tag_no = t.tag_no
