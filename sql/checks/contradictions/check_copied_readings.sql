-- One row per tag and range of days whose readings are the same as other readings (copied_runs.sql).
-- Either set may be the copy, so both get a row. Observed: the odds against this happening by chance, as a power of
-- ten.
-- At stake: all the gas of those days that depends on the tag. If the stream's other meter has readings of its own,
-- only the share that the two accuracies allow is at stake.
with sides as (
    select
        r.evidence,
        r.readings,
        unnest([r.tag_no, r.original_tag_no]) as tag_no,
        unnest([r.original_tag_no, r.tag_no]) as other_no,
        unnest([r.from_us, r.original_from_us]) as from_us,
        unnest([r.to_us, r.original_to_us]) as to_us,
        unnest([r.original_from_us, r.from_us]) as other_us
    from copied_runs as r
    inner join thresholds as t on r.evidence > t.copy_odds
),

hours as (
    select
        s.tag_no,
        c.hour_us,
        c.day,
        max(s.evidence) as evidence,
        max((s.evidence, s.readings, s.other_no, s.other_us)) as best
    from sides as s
    inner join clock_hours as c on c.hour_us between s.from_us and s.to_us
    group by all
),

days as (
    select
        h.tag_no,
        h.day,
        max(h.best) as best,
        max(
            case
                when twin.amount is not null and copied.tag_no is null then coalesce(r.accuracy_a + r.accuracy_b, 1)
                else 1
            end
        ) as doubted_share,
        h.day - cast(row_number() over (partition by h.tag_no order by h.day) as integer) as run_no
    from hours as h
    left join stream_rules as r on h.tag_no in (r.tag_no_a, r.tag_no_b)
    left join tag_hours as twin on r.tag_no_a + r.tag_no_b - h.tag_no = twin.tag_no and h.hour_us = twin.hour_us
    left join hours as copied on twin.tag_no = copied.tag_no and h.day = copied.day
    group by h.tag_no, h.day
),

consumed as (
    select distinct p.part as tag
    from consumption_items as i
    inner join tag_parts as p on i.tag = p.tag
),

runs as (
    select
        d.tag_no,
        min(d.day) as start_date,
        max(d.day) as end_date,
        max(d.best) as best,
        total(g.tonnes * d.doubted_share) as tonnes
    from days as d
    left join gas_days as g on d.tag_no = g.tag_no and d.day = g.day
    group by d.tag_no, d.run_no, date_trunc('month', d.day)
)

select
    t.tag as subject,
    r.start_date,
    r.end_date,
    r.best[1] as observed,
    r.best[2] as readings,
    o.tag as other_tag,
    c.day as other_date,
    -- Fuel and electricity put no HFC-23 at stake.
    case when i.tag is null then r.tonnes else 0 end as at_stake_t,
    at_stake_t as overstated_t
from runs as r
inner join tags as t on r.tag_no = t.tag_no
inner join tags as o on r.best[3] = o.tag_no
inner join clock_hours as c on r.best[4] = c.hour_us
left join consumed as i on t.tag = i.tag
