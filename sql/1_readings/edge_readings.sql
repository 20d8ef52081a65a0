-- Each tag's first and last flow readings in a month. The months before and after need only these readings.
-- A counter also gives the first and last 8 readings at which its value changes. They cover at least four different
-- values, because a glitch is detected from the values on both sides of it.
with month_ticks as (
    select
        m.from_us as month_us,
        unnest(range(m.from_us // k.tick_us, m.to_us // k.tick_us)) as tick_no
    from stored_months as m
    cross join tick as k
),

ticked as not materialized (
    select
        r.*,
        r.time_us // (select k.tick_us from tick as k) as tick_no
    from flow_readings as r
),

in_month as not materialized (
    select
        r.tag_no,
        r.kind,
        r.time_us,
        r.value,
        m.month_us
    from ticked as r
    inner join month_ticks as m on r.tick_no = m.tick_no
),

steps as (
    select
        tag_no,
        month_us,
        time_us,
        value
    from in_month
    where kind = 'counter'
    window by_time as (partition by tag_no, month_us order by time_us)
    qualify lag(value) over by_time is distinct from value or lead(value) over by_time is distinct from value
),

ends as (
    select
        tag_no,
        [min(time_us), max(time_us)] as times_us,
        [arg_min_null(value, time_us), arg_max_null(value, time_us)] as end_values
    from in_month
    group by tag_no, month_us
    union all
    select
        tag_no,
        min(time_us, 8) || max(time_us, 8) as times_us,
        arg_min(value, time_us, 8) || arg_max(value, time_us, 8) as end_values
    from steps
    group by tag_no, month_us
)

select distinct
    tag_no,
    unnest(times_us) as time_us,
    unnest(end_values) as value
from ends
