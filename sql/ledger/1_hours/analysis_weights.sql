-- One row per row of records/analyses and month that it counts for, or year that has no months.
-- A day's waste rate lies on the straight line between the analyses before and after it. Before the first analysis and
-- after the last, it is that of the nearest. The analyses of one day count as their mean.
-- The mean of the days' rates is then the sum of weight × rate. The error grows with the days to the nearest analysis.
with dates as (
    select
        line,
        date,
        count(*) as analysis_count,
        lag(date) over by_date as previous_date,
        lead(date) over by_date as next_date
    from analyses
    group by line, date
    window by_date as (partition by line order by date)
),

span_days as (
    select
        span,
        year,
        month,
        days_in(start_date, end_date) as day_count,
        start_date + cast(unnest(range(day_count)) as integer) as day
    from ledger_spans
    where month is not null or source = 'history'
),

daily as (
    select
        s.span,
        s.year,
        s.month,
        d.line,
        d.date,
        case when s.day < d.date then d.previous_date else d.next_date end as other_date,
        coalesce((s.day - other_date) / (d.date - other_date), 1) / d.analysis_count / s.day_count as weight,
        least(abs(s.day - d.date), abs(s.day - other_date)) as distance_days
    from dates as d
    inner join span_days as s
        on coalesce(d.previous_date, date '0001-01-01') < s.day and coalesce(d.next_date, date '9999-12-31') > s.day
),

summed as (
    select
        span,
        year,
        month,
        line,
        date,
        sum(weight * distance_days order by distance_days, weight) / sum(weight order by weight) as mean_distance_days,
        sum(weight order by weight) as span_weight
    from daily
    group by span, year, month, line, date
)

select
    s.span,
    s.year,
    s.month,
    a.line,
    a.date,
    a.waste_rate,
    a.source_file,
    a.source_row,
    s.span_weight as weight,
    s.mean_distance_days as distance_days,
    weight * a.waste_rate as weighted_rate,
    weight * (k.ledger_estimate_accuracy + k.ledger_analysis_drift * distance_days / 365) as weighted_accuracy
from summed as s
inner join analyses as a on s.line = a.line and s.date = a.date
cross join constants as k
