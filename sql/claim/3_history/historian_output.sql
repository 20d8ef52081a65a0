-- One row per line and year before crediting that the historian has: the sums of its measured hours.
-- The year in which crediting starts is the part before the start.
with years as (
    select
        year(c.day) as year,
        count(*) as year_hours
    from clock_hours as c
    cross join site as s
    where c.day < s.crediting_start
    group by year(c.day)
),

sums as (
    select
        h.line,
        year(h.day) as year,
        count(*) filter (h.substance = 'hcfc22') as hours,
        exact_sum(case when h.substance = 'hcfc22' then h.amount_t end) as hcfc22_t,
        exact_sum(case when h.substance = 'cfc11' then h.amount_t end) as cfc11_t,
        exact_sum(case when h.substance = 'cfc12' then h.amount_t end) as cfc12_t
    from line_hours as h
    cross join site as s
    where h.day < s.crediting_start
    group by h.line, year(h.day)
)

select
    s.line,
    s.year,
    s.hcfc22_t,
    s.cfc11_t,
    s.cfc12_t,
    s.hours / y.year_hours as coverage,
    coverage >= k.min_year_coverage as is_covered
from sums as s
inner join years as y on s.year = y.year
cross join constants as k
