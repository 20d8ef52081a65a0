-- The rows of `settled_readings` in two scenarios for each intervention: `with` it and `without` it.
-- Both have only the tags and days that the intervention touches, plus enough days around them to compute whole hours.
-- noqa: disable=AM04,AM07
with margins as (
    select
        i.tag_no,
        cast(1 + ceil(coalesce(max(h.longest_span_min), 0) / 1440) as integer) as days
    from instruments as i
    left join tag_hours as h on i.serves_no = h.tag_no
    group by i.tag_no
),

touched_days as (
    select distinct
        intervention_no,
        kind,
        source_file,
        tag_no,
        epoch_us(time) // 86400000000 as day_no
    from touched_readings
),

near_days as (
    select distinct
        d.intervention_no,
        d.kind,
        d.source_file,
        d.tag_no,
        unnest(generate_series(d.day_no - m.days, d.day_no + m.days)) as day_no
    from touched_days as d
    inner join margins as m on d.tag_no = m.tag_no
),

near as (
    select
        d.intervention_no,
        r.tag_no,
        r.time,
        r.value,
        r.good,
        r.censored,
        d.kind = 'correction' and d.source_file = r.source_file as is_put_in
    from settled_readings as r
    inner join near_days as d on r.tag_no = d.tag_no and epoch_us(r.time) // 86400000000 = d.day_no
),

restored as (
    select * exclude (kind, source_file, is_restored) from touched_readings
    where is_restored
),

sides as (
    select
        'with' as side,
        *
    from near
    union all by name
    select
        'without' as side,
        n.*
    from near as n
    anti join restored as r on n.intervention_no = r.intervention_no and n.tag_no = r.tag_no and n.time = r.time
    where not n.is_put_in
    union all by name
    select
        'without' as side,
        *
    from restored
)

select
    side || ' ' || intervention_no as scenario,
    tag_no,
    time,
    value,
    good,
    censored,
    false as is_inner
from sides
