-- Observed: how far a generation or inlet concentration lies from the median of its tag's previous five,
-- as a share of that median. One row per run of hours above the limit, and one per tag and year for the rest.
with compared as (
    select
        *,
        median(value) over previous_five as usual,
        count(*) over previous_five as earlier_count
    from samples
    where
        in_range and tag in (
            select u.tag from sample_uses as u
            where u.sets_claim
        )
    window previous_five as (partition by tag order by time_us rows between 5 preceding and 1 preceding)
),

distances as (
    select
        c.*,
        times(abs(c.value - c.usual), c.usual) as distance,
        round(distance, 9) > t.outlier_share as is_far
    from compared as c
    cross join thresholds as t
    where c.earlier_count = 5
),

runs as (
    select
        *,
        case
            when is_far then hour_no(time_us) - dense_rank() over (partition by tag, is_far order by hour_no(time_us))
            else year(day)
        end as run_no
    from distances
),

worst as (
    select
        *,
        min(day) over run as start_date,
        max(day) over run as end_date
    from runs
    window run as (partition by tag, is_far, run_no)
    qualify row_number() over (run order by distance desc, time_us asc) = 1
)

select
    tag as subject,
    start_date,
    end_date,
    distance as observed,
    value,
    usual,
    source_file,
    source_row
from worst
