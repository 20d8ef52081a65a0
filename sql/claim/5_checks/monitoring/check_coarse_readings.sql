-- One row per HFC-23 meter and range of days, from v06. Observed: the longest time that one reading covers, in minutes.
with daily as (
    select
        m.tag,
        d.day,
        d.longest_span_min as longest_min
    from tag_days as d
    inner join meters as m on d.tag_no = m.tag_no
    inner join site as s on d.day between s.crediting_start and s.claim_through and s.from_v06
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
    max(longest_min) as observed
from runs
group by tag, is_coarse, run_no
