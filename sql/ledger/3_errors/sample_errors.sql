-- One row per sample tag and month: how far the samples' mean may be from the month's true mean, in the tag's unit.
-- That is 2s/√n, where n is the number of days with a sample. s is the standard deviation within months, pooled over
-- the last twelve months. If no month has two samples, s is the standard deviation between months.
-- A month with no sample uses an earlier one. Then n is 1, and s is the larger of the two standard deviations.
-- The samples of one day count as one. With only one sample in twelve months, s is not known.
with daily as (
    select
        s.tag,
        s.day,
        exact_sum(s.best_value) / count(*) as value,
        exact_sum(greatest(s.high_value - s.best_value, s.best_value - s.low_value)) / count(*) as censored_error
    from samples as s
    inner join tags as t on s.tag = t.tag and t.kind = 'sample'
    where s.in_range and s.tag in (select g.concentration_tag from streams as g)
    group by s.tag, s.day
),

monthly as (
    select
        tag,
        cast(date_trunc('month', day) as date) as month,
        count(*) as sample_days,
        exact_sum(value) / count(*) as mean,
        var_pop(value order by day) * count(*) as squares,
        exact_sum(censored_error) / count(*) as mean_censored_error,
        arg_max(censored_error, day) as last_censored_error
    from daily
    group by tag, date_trunc('month', day)
),

pooled as (
    select
        m.*,
        sqrt(share(sum(e.squares order by e.month), sum(e.sample_days - 1))) as within_months,
        stddev_samp(e.mean order by e.month) as between_months
    from monthly as m
    inner join monthly as e on m.tag = e.tag and e.month between months_after(m.month, -11) and m.month
    group by all
),

sought as (
    select distinct
        p.tag,
        c.month
    from pooled as p
    cross join calendar_months as c
)

select
    s.tag,
    s.month,
    p.month as sampled_month,
    s.month = p.month as is_sampled,
    case when is_sampled then p.sample_days else 0 end as sample_days,
    case
        when is_sampled then coalesce(p.within_months, p.between_months)
        else greatest(p.within_months, p.between_months)
    end as scatter,
    2 * scatter / sqrt(case when is_sampled then p.sample_days else 1 end) as sampling_error,
    case when is_sampled then p.mean_censored_error else p.last_censored_error end as censored_error
from sought as s
asof join pooled as p on s.tag = p.tag and s.month >= p.month
