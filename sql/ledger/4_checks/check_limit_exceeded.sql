-- One row per line and year. Observed: 1 if even the lower bound of its emissions is above the emission limit.
-- This bound has only the instruments' errors, because the other findings are not known yet.
select
    l.line as subject,
    s.start_date,
    s.end_date,
    cast(l.meter_low_t > l.limit_t as integer) as observed,
    l.year,
    l.meter_low_t as emitted_low_t,
    l.limit_t
from ledger_line_shares as l
inner join ledger_spans as s on l.span = s.span
where observed is not null
