-- One row per line and year before crediting that has readings, with the sums of its measured hours.
-- For the year in which crediting starts, only the part before the start is included.
with years as (
    select
        year(c.day) as year,
        count(*) as year_hours
    from clock_hours as c
    cross join site as s
    where c.day < s.crediting_start
    group by year(c.day)
),

-- In a stop, an hour with no reading is known to be 0.
stopped as (
    select
        i.subject as line,
        year(c.day) as year,
        count(*) as hours
    from idle_hours as i
    inner join clock_hours as c on i.hour_us = c.hour_us
    inner join site as s on c.day < s.crediting_start
    anti join line_hours as h on i.subject = h.line and i.hour_us = h.hour_us and h.substance = 'hcfc22'
    where i.kind = 'line' and i.is_stop and i.claim_share = 1
    group by i.subject, year(c.day)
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
    (s.hours + coalesce(i.hours, 0)) / y.year_hours as coverage,
    coverage >= k.min_year_coverage as is_covered
from sums as s
inner join years as y on s.year = y.year
left join stopped as i on s.line = i.line and s.year = i.year
cross join constants as k
