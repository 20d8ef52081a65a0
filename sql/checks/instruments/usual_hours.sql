-- One row per tag of `tag_uses` and month, with its typical hourly flow at high load (`usual`).
-- Each day gives the mean of its hours with flow, and the month gives the upper quartile of its days. The highest of
-- this month and the months before and after is used. A month with few readings uses only those two neighbours.
-- In a long stop, a meter shows only the drift of its zero. So the result is at least a fifth of the tag's typical
-- month.
-- A tag is metered in batches if it is near zero for a part of most days. Its typical peak is then that of a batch.
with months as (
    select
        tag_no,
        cast(date_trunc('month', day) as date) as month,
        sum(readings) as readings,
        quantile_disc(mean_flowing, 0.75) as quartile,
        quantile_disc(highest, 0.75) as peak,
        count(*) filter (lowest < mean / 4) > greatest(count(*) / 2, 4) as has_batches
    from tag_days
    where mean_flowing > 0
    group by all
),

stacks as (
    select distinct tag_no from tag_uses
    where role = 'outlet'
)

select
    m.tag_no,
    m.month,
    greatest(
        case when m.readings >= 8 then m.quartile end, lag(m.quartile) over by_month, lead(m.quartile) over by_month
    ) as nearby,
    case
        when o.tag_no is not null then nearby
        else higher_of(nearby, quantile_disc(m.quartile, 0.75) over (partition by m.tag_no) / 5)
    end as usual,
    max(case when m.has_batches then m.peak end) over (by_month rows between 1 preceding and 1 following) as batch_peak,
    batch_peak is not null as is_batched,
    higher_of(usual, coalesce(batch_peak, 0)) as usual_peak
from months as m
left join stacks as o on m.tag_no = o.tag_no
window by_month as (partition by m.tag_no order by m.month)
