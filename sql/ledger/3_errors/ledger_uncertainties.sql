-- One row per month or year and independent source of error in the site's emissions: its 95% bound, in tonnes of
-- HFC-23.
select
    span,
    source,
    instrument,
    tag,
    stream,
    line,
    tonnes,
    accuracy,
    uncertainty_t
from ledger_errors
where scope = 'site' and uncertainty_t > 1e-12
