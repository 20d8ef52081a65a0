-- Revision 2 counted each sample separately, even if several were taken on one day.
with daily as (
    select
        tag,
        day,
        count(*) as sample_count,
        unnest([-1, 0, 1]) as leaning,
        unnest([sum(exact(low_value)), sum(exact(best_value)), sum(exact(high_value))]) as day_sum,
        unnest([arg_max(low_value, time_us), arg_max(best_value, time_us), arg_max(high_value, time_us)]) as last_sample
    from samples
    where in_range
    group by tag, day
),

uses as (
    select
        w.*,
        u.tag,
        u.substance,
        u.doubt,
        u.is_fixed,
        u.t_per_flow_unit,
        case when w.account = 'claim' then u.doubt else 0 end as leaning
    from sample_windows as w
    cross join sample_uses as u
),

means as (
    select
        d.tag,
        d.leaning,
        w.account,
        w.start_date,
        cast(sum(d.sample_count) as integer) as sample_count,
        cast(sum(d.day_sum) as double) / sum(d.sample_count) as mean_sample
    from sample_windows as w
    inner join daily as d
        on date_trunc('month', w.start_date) = date_trunc('month', d.day) and d.day between w.start_date and w.end_date
    group by d.tag, d.leaning, w.account, w.start_date
)

select
    u.account,
    u.slice_no,
    u.start_date,
    u.end_date,
    u.tag,
    u.substance,
    u.doubt,
    u.t_per_flow_unit,
    case when u.is_fixed then u.end_date else latest.day end as last_sample_date,
    coalesce(m.sample_count, 0) as sample_count,
    coalesce(m.mean_sample, latest.last_sample) as concentration,
    concentration * u.t_per_flow_unit as t_per_flow
from uses as u
left join means as m
    on u.tag = m.tag and u.leaning = m.leaning and u.account = m.account and u.start_date = m.start_date
asof left join daily as latest on u.tag = latest.tag and u.leaning = latest.leaning and u.end_date >= latest.day
