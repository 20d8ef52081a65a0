-- One row per HFC-23 meter and run of days, from v06. Observed: the most minutes that one reading stands for.
with daily as (
    select
        m.tag,
        c.day,
        max(h.longest_span_min) as longest_min
    from tag_hours as h
    inner join tag_parts as p on h.tag_no = p.part_no and h.hour_us >= p.from_us and h.hour_us < p.to_us
    inner join meters as m on p.tag = m.tag
    inner join clock_hours as c on h.hour_us = c.hour_us
    inner join site as s on c.day between s.crediting_start and s.claim_through and s.from_v06
    where h.amount is not null
    group by m.tag, c.day
),

runs as (
    select
        d.*,
        d.longest_min > t.reading_minutes as is_coarse,
        d.day - cast(row_number() over (partition by d.tag, is_coarse order by d.day) as integer) as run_no
    from daily as d
    cross join thresholds as t
)

select
    tag as subject,
    min(day) as start_date,
    max(day) as end_date,
    max(longest_min) as observed,
    format(
        'One reading stands for up to {:.1f} hours; the methodology asks for one an hour.',
        observed / 60
    ) as message
from runs
group by tag, is_coarse, run_no
