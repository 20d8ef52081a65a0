-- One row per year and source of error, the largest first: its share of u², and what u would be without it.
select
    s.year,
    u.source,
    coalesce(u.tag, u.line) as subject,
    u.stream,
    u.uncertainty_t,
    u.uncertainty_t ^ 2 / sum(u.uncertainty_t ^ 2) over by_year as variance_share,
    sqrt(greatest(sum(u.uncertainty_t ^ 2) over by_year - u.uncertainty_t ^ 2, 0)) as without_it_t
from ledger_uncertainties as u
inner join ledger_spans as s on u.span = s.span and s.month is null
window by_year as (partition by s.year)
order by s.year asc, u.uncertainty_t desc, subject asc, u.stream asc
