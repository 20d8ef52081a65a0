-- One row per window, tag and substance: the mean of the good samples taken in it, or else the latest earlier one.
-- A finished period thus never depends on a later sample.
with daily as (
    select
        tag,
        day,
        sum(exact(value)) as day_sum,
        count(*) as sample_count,
        arg_max(value, time_us) as last_sample
    from samples
    where in_range
    group by tag, day
),

means as (
    select
        d.tag,
        w.start_date,
        cast(sum(d.sample_count) as integer) as sample_count,
        cast(sum(d.day_sum) as double) / sum(d.sample_count) as mean_sample
    from sample_windows as w
    inner join daily as d on d.day between w.start_date and w.end_date
    group by d.tag, w.start_date
)

select
    w.slice_no,
    w.start_date,
    w.end_date,
    u.tag,
    u.substance,
    u.t_per_flow_unit,
    latest.day as last_sample_date,
    coalesce(m.sample_count, 0) as sample_count,
    coalesce(m.mean_sample, latest.last_sample) as concentration,
    concentration * u.t_per_flow_unit as t_per_flow
from sample_windows as w
cross join sample_uses as u
left join means as m on u.tag = m.tag and w.start_date = m.start_date
asof left join daily as latest on u.tag = latest.tag and w.end_date >= latest.day
