-- One row per day on which the unaccounted share changes most. It compares the 30 normal days before the day with the
-- 30 after it. To find a slow drift, it also compares 120 days. A meter's error is systematic, so it cancels in the
-- change.
-- `noise` is how much the mean of five days varies on either side. A temporary event raises the noise as well as the
-- change.
-- The samples' part of the change counts only if it is beyond their sampling error.
-- The linter is turned off because it cannot parse a window whose length is a column.
-- noqa: disable=PRS
with smoothed as (
    select
        *,
        row_number() over (order by day) as day_no,
        avg(flow_share) over (order by day rows 4 preceding) as five_day_share,
        unnest([30, 120]) as days
    from balance_days
),

compared as (
    select
        day,
        day_no,
        days,
        min(day) over earlier as first_day,
        max(day) over later as last_day,
        count(*) over earlier as days_before,
        count(*) over later as days_after,
        least(sum(observations) over earlier, sum(observations) over later) as observations,
        abs(avg(lone_twin_share) over later - avg(lone_twin_share) over earlier) > 0.1 as has_other_meters,
        avg(generated_t) over later as daily_t,
        avg(flow_share + sample_share) over earlier as share_before,
        avg(flow_share) over later - avg(flow_share) over earlier as flow_change,
        avg(sample_share) over later - avg(sample_share) over earlier as sample_change,
        sqrt(avg(sampling_error ^ 2) over earlier + avg(sampling_error ^ 2) over later) as sample_bound,
        sqrt((var_pop(five_day_share) over wholly_earlier + var_pop(five_day_share) over wholly_later) / 2) as noise
    from smoothed
    window
        by_day as (partition by days order by day),
        earlier as (by_day rows between days preceding and 1 preceding),
        later as (by_day rows between current row and days - 1 following),
        wholly_earlier as (by_day rows between days - 4 preceding and 1 preceding),
        wholly_later as (by_day rows between 4 following and days - 1 following)
),

sized as (
    select
        *,
        case when abs(sample_change) > 2 * sample_bound then sample_change else 0 end as sure_sample_change,
        round(abs(flow_change) + abs(sure_sample_change), 9) as size
    from compared
    where least(days_before, days_after) >= days / 3 and observations > 3
)

select
    day,
    days,
    first_day,
    last_day,
    daily_t,
    has_other_meters,
    share_before,
    flow_change + sure_sample_change as change,
    abs(sure_sample_change) > abs(flow_change) as in_samples,
    noise * sqrt((days / days_before + days / days_after) / 2) as noise,
    -- More inert gas on one side raises the flow and lowers the concentration. No HFC-23 is lost.
    -sign(flow_change) * sample_change > greatest(1.25 * sample_bound, abs(flow_change) / 3)
    and abs(flow_change) > abs(sample_change) / 3 as is_dilution
from sized
qualify
    day_no = arg_max(day_no, (size, -day_no)) over (
        partition by days order by day_no range between days - 1 preceding and days - 1 following
    )
