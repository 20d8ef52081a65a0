-- One row per meter and run of days on which it gives one amount above 0, while no twin shows what really flowed.
-- Observed: the odds against so many repeats, as a power of ten, going by how often its other days repeat.
-- A tag that mostly repeats, as a rounded or a controlled one does, cannot be told from a stuck one.
with marked as (
    select
        d.tag_no,
        d.day,
        d.readings,
        u.twin_no,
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
        tag_no,
        level,
        min(day) as start_date,
        max(day) as end_date,
        count(*) as days,
        count(*) filter (repeats) as repeat_days,
        sum(readings) as readings
    from numbered
    group by tag_no, level, run_no
    having sum(readings) > 2 and not bool_and(has_live_twin)
)

select
    t.tag as subject,
    r.start_date,
    r.end_date,
    (h.repeat_days - r.repeat_days + 1) / (h.days - r.days + 2) as repeat_chance,
    case when repeat_chance < 0.3 and h.days - r.days >= 10 then (1 - r.readings) * log10(repeat_chance) else 0 end
        as observed,
    r.level,
    t.amount_unit,
    r.readings
from runs as r
inner join habits as h on r.tag_no = h.tag_no
inner join tags as t on r.tag_no = t.tag_no
