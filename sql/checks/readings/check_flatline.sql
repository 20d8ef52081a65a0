-- One row per range of consecutive hours in which a meter or an HCFC-22 tag repeats one amount above zero.
-- Observed: how many of those hours have a reading of their own. So a daily total does not look like a stuck meter.
-- Rounding can keep a coarse tag at one value, so check_stuck_value.sql checks such tags instead.
with levels as not materialized (
    select
        h.tag_no,
        h.hour_us,
        h.amount,
        h.has_reading,
        cast(h.amount as float) as level
    from meter_hours as h
    where
        h.amount > 0
        and h.tag_no in (
            select unnest([r.tag_no_a, r.tag_no_b]) from stream_rules as r
            inner join streams as s on r.stream = s.stream and s.role <> 'consumption'
        )
),

-- Most values never appear again, so they do not need to be sorted.
recurring as (
    select
        tag_no,
        level
    from levels
    where
        has_reading and tag_no not in (
            select h.tag_no from tag_habits as h
            where h.is_coarse
        )
    group by tag_no, level
    having count(*) > (select t.flatline_hours from thresholds as t)
),

runs as (
    select
        l.*,
        c.day,
        hour_no(l.hour_us) - row_number() over (partition by l.tag_no, l.level order by l.hour_us) as run_no
    from levels as l
    inner join recurring as r on l.tag_no = r.tag_no and l.level = r.level
    inner join clock_hours as c on l.hour_us = c.hour_us
)

select
    'monitored' as account,
    t.tag as subject,
    min(r.day) as start_date,
    max(r.day) as end_date,
    count(*) filter (r.has_reading) as observed,
    min(r.amount) as amount,
    t.amount_unit
from runs as r
inner join tags as t on r.tag_no = t.tag_no
group by t.tag, t.amount_unit, r.level, r.run_no
having observed > 1
