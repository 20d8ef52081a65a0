-- One row per year and source of error, the largest first. It gives what the uncertainty u would be without that one
-- error.
select
    b.year,
    u.source,
    u.instrument,
    u.tag,
    u.stream,
    u.line,
    u.tonnes,
    u.accuracy,
    u.uncertainty_t,
    cast(row_number() over (
        partition by b.year order by round(u.uncertainty_t, 9) desc, u.source asc, u.instrument asc
    ) as integer) as doubt_no,
    power(u.uncertainty_t / b.uncertainty_t, 2) as variance_share,
    b.uncertainty_t * sqrt(higher_of(1 - variance_share, 0)) as uncertainty_without_t
from ledger_uncertainties as u
inner join ledger_results as b on u.span = b.span and b.month is null
