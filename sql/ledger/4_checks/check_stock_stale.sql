-- One row per tank and month. Observed: the days from the reading that gives its closing stock to the month's end.
select
    k.tag as subject,
    s.start_date,
    s.end_date,
    (s.end_us - epoch_us(k.read_at)) / 86400000000 as observed,
    k.source_file,
    k.source_row
from ledger_stocks as k
inner join ledger_spans as s on k.span = s.span
where k.edge = 'closing' and s.month is not null and k.read_at is not null
