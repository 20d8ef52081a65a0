-- One row per series of a tag's readings that appeared earlier in the same order, on that tag or on another.
-- Only changes of value count, so a constant value is not a copy. A series is detected by six different values in a
-- row.
-- `evidence` is the odds against the series happening by chance, as a power of ten. It is based on how often the tag
-- changes by each of those amounts.
with usual as (
    select
        tag_no,
        cast(avg(nullif(amount, 0)) as float) as amount
    from tag_hours
    group by tag_no
),

-- Very low readings are left out. An idle meter's reading follows the weather, and may be the same on every meter.
readings as (
    select
        h.tag_no,
        h.hour_us,
        cast(h.amount as float) as value
    from tag_hours as h
    inner join tags as t on h.tag_no = t.tag_no and t.kind <> 'condition'
    inner join usual as u on h.tag_no = u.tag_no
    where h.has_reading and h.amount > 0.05 * u.amount and h.hour_us < (select z.to_us from horizon as z)
    union all
    select
        tag_no,
        hour_us,
        cast(value as float) as value
    from condition_hours
),

changes as (
    select
        *,
        value - lag(value) over (partition by tag_no order by hour_us) as step
    from readings
    qualify step <> 0
),

sixes as (
    select
        tag_no,
        hour_us,
        step,
        row_number() over by_time as change_no,
        lag(hour_us, 5) over by_time as from_us,
        value,
        lag(value, 1) over by_time as value_1,
        lag(value, 2) over by_time as value_2,
        lag(value, 3) over by_time as value_3,
        lag(value, 4) over by_time as value_4,
        lag(value, 5) over by_time as value_5,
        hash(value, value_1, value_2, value_3, value_4, value_5) as fingerprint
    from changes
    window by_time as (partition by tag_no order by hour_us)
    -- All six values must differ. Consecutive ones already do.
    qualify
        value not in (value_2, value_3, value_4, value_5) and value_1 not in (value_3, value_4, value_5)
        and value_2 not in (value_4, value_5) and value_3 <> value_5
),

repeated as (
    select fingerprint from sixes
    group by fingerprint
    having count(*) > 1
),

matches as (
    select
        s.*,
        first({ 'tag_no': s.tag_no, 'no': s.change_no, 'from_us': s.from_us, 'hour_us': s.hour_us })
            over (partition by s.fingerprint order by s.hour_us, s.tag_no) as original
    from sixes as s
    inner join repeated as r on s.fingerprint = r.fingerprint
),

steps as (
    select
        tag_no,
        step,
        -log10(count(*) / sum(count(*)) over (partition by tag_no)) as surprise
    from changes
    where tag_no in (select m.tag_no from matches as m)
    group by tag_no, step
),

numbered as (
    select
        m.*,
        s.surprise,
        m.change_no - m.original.no as distance,
        m.change_no - row_number() over (partition by m.tag_no, m.original.tag_no, distance order by m.change_no)
            as run_no
    from matches as m
    inner join steps as s on m.tag_no = s.tag_no and m.step = s.step
    -- check_twin_computed.sql checks two tags that read the same at the same time.
    where m.hour_us <> m.original.hour_us
)

select
    n.tag_no,
    n.original.tag_no as original_tag_no,
    min(n.from_us) as from_us,
    max(n.hour_us) as to_us,
    min(n.original.from_us) as original_from_us,
    max(n.original.hour_us) as original_to_us,
    count(*) + 5 as readings,
    exact_sum(n.surprise) * (count(*) + 4) / count(*) as evidence
from numbered as n
group by n.tag_no, n.original.tag_no, n.distance, n.run_no
