-- One row per generation or inlet sample that lies apart from those before it and from those after it, and one per
-- tag and year for the rest. A lasting change of level lies apart from one side only.
-- Observed: its distance from the nearer side's median, against the wider of a fixed share and the tag's own scatter.
-- It is the claim's if it would raise it: low on a line, or high at an inlet. sample_outlier has the grossest.
with sided as (
    select
        tag,
        day,
        time_us,
        value,
        source_file,
        source_row,
        case when count(*) over earlier_five >= 2 then median(value) over earlier_five end as earlier,
        case when count(*) over later_five >= 2 then median(value) over later_five end as later,
        count(*) over earlier_five as earlier_count,
        abs(value - lag(value) over (partition by tag order by time_us)) as step
    from samples
    where
        in_range and censored is null and tag in (
            select u.tag from sample_uses as u
            where u.sets_claim
        )
    window
        earlier_five as (partition by tag order by time_us rows between 5 preceding and 1 preceding),
        later_five as (partition by tag order by time_us rows between 1 following and 5 following)
),

-- For normal scatter, the median step between samples is 0.95 standard deviations. One stray sample makes two steps.
scatters as (
    select
        tag,
        case when count(step) >= 5 then median(step) / 0.95 else 0 end as scatter
    from sided
    group by tag
),

distances as (
    select
        s.*,
        case when s.later is null or abs(s.value - s.earlier) < abs(s.value - s.later) then s.earlier else s.later end
            as usual,
        times(abs(s.value - usual), greatest(t.far_sample_share * usual, t.far_sample_scatters * c.scatter))
            as distance,
        round(distance, 9) > 1 as is_far
    from sided as s
    inner join scatters as c on s.tag = c.tag
    cross join thresholds as t
    where
        usual is not null
        and (s.earlier_count < 5 or round(times(abs(s.value - s.earlier), s.earlier), 9) <= t.outlier_share)
),

worst as (
    select * from distances
    qualify row_number() over (
        partition by tag, is_far, case when is_far then day else make_date(year(day), 1, 1) end
        order by distance desc, time_us asc
    ) = 1
)

select
    w.tag as subject,
    w.day as start_date,
    w.day as end_date,
    w.distance as observed,
    case
        when exists (
            select 1 from sample_uses as u
            where u.tag = w.tag and u.sets_claim and u.doubt = sign(w.usual - w.value)
        ) then 'monitored'
        else 'ledger'
    end as account,
    w.value,
    w.usual,
    w.source_file,
    w.source_row
from worst as w
