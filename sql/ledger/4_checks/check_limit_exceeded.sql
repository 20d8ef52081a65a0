-- One row per line and year. Observed: 1 if even the low bound of what it emitted is above the limit.
select
    l.line as subject,
    s.start_date,
    s.end_date,
    cast(l.limit_status = 'exceeded' as integer) as observed,
    l.year,
    l.emitted_low_t,
    l.limit_t
from ledger_line_years as l
inner join ledger_spans as s on l.year = s.year and s.month is null
where l.limit_status is not null
