-- One row per such tag and month: its usual hour at high load. That is the upper quartile of its days' mean hours
-- with flow, in this month or those on either side if higher. A month of few readings cannot speak for itself.
with months as (
    select
        tag_no,
        cast(date_trunc('month', day) as date) as month,
        sum(readings) as readings,
        quantile_disc(mean_flowing, 0.75) as quartile
    from tag_days
    where mean_flowing > 0
    group by all
)

select
    tag_no,
    month,
    greatest(case when readings >= 8 then quartile end, lag(quartile) over by_month, lead(quartile) over by_month)
        as usual
from months
window by_month as (partition by tag_no order by month)
