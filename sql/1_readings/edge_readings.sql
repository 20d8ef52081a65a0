-- Each tag's first and last flow readings in a month, which are all that another month can need of it.
-- A counter gives two at each end, since a lone low reading is told by both of its neighbours.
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
        min(time_us, 2) || max(time_us, 2) as times_us,
        arg_min(value, time_us, 2) || arg_max(value, time_us, 2) as end_values
    from in_month
    where kind = 'counter'
    group by tag_no, month_us
)

select distinct
    tag_no,
    unnest(times_us) as time_us,
    unnest(end_values) as value
from ends
