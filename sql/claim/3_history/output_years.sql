-- One row per line and calendar year: history before the crediting start, and monitored output after it.
with parts as (
    select
        line,
        year,
        hcfc22_t,
        hcfc22_t + coalesce(cfc11_t, 0) + coalesce(cfc12_t, 0) as output_t
    from history_years
    union all
    select
        owner as line,
        year(month) as year,
        amount as hcfc22_t,
        amount as output_t
    from slice_streams
    where role = 'hcfc22'
    union all
    select
        h.line,
        year(h.day) as year,
        0 as hcfc22_t,
        h.amount_t as output_t
    from line_hours as h
    cross join site as s
    where h.day between s.crediting_start and s.claim_through and h.substance in ('cfc11', 'cfc12')
    union all
    -- The year in which crediting starts may have too few earlier hours to give a figure. They still show that the line
    -- ran.
    select
        o.line,
        o.year,
        0 as hcfc22_t,
        coalesce(o.hcfc22_t, 0) + coalesce(o.cfc11_t, 0) + coalesce(o.cfc12_t, 0) as output_t
    from historian_output as o
    inner join site as s on o.year = year(s.crediting_start)
    left join history_years as y on o.line = y.line and o.year = y.year
    where y.line is null
)

select
    line,
    cast(year as integer) as year,
    total(hcfc22_t) as hcfc22_t,
    total(output_t) as output_t
from parts
group by line, year
