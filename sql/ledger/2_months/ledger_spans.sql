-- One row per month and one per year of the ledger. The column `span` names it, as in 2003-07 or 2003. A year's row has
-- no `month`.
-- A year that is known only from records/history has a row too. If crediting starts within that year, the row covers
-- only the part before the start.
with spans as (
    select
        cast(year(month) as integer) as year,
        month,
        'readings' as source,
        min(start_date) as start_date,
        max(end_date) as end_date,
        min(start_us) as start_us,
        max(end_us) as end_us
    from calendar_months
    group by grouping sets ((year, month), (year))
    union all
    select
        cast(year(d.day) as integer) as year,
        null as month,
        'history' as source,
        min(d.day) as start_date,
        max(d.day) as end_date,
        min(d.start_us) as start_us,
        max(d.end_us) as end_us
    from days as d
    inner join site as s on d.day <= s.through
    where
        year(d.day) in (select h.year from history as h)
        and year(d.day) not in (select year(m.month) from calendar_months as m)
        and (
            d.day >= s.crediting_start and year(d.day) = year(s.crediting_start) and dayofyear(s.crediting_start) > 1
        ) is not true
    group by year(d.day)
)

select
    *,
    coalesce(strftime(month, '%Y-%m'), cast(year as varchar)) as span,
    start_date = coalesce(month, make_date(year, 1, 1))
    and end_date = coalesce(last_day(month), make_date(year, 12, 31)) as is_whole
from spans
