-- One row per year and line: its emissions against its emission limit. `room_t` is the limit minus the upper bound.
select
    l.year,
    l.line,
    y.status,
    l.emitted_t,
    l.emitted_low_t,
    l.emitted_high_t,
    l.limit_t,
    l.limit_status,
    l.limit_t - l.emitted_high_t as room_t
from ledger_line_years as l
inner join ledger_years as y on l.year = y.year
order by l.year, l.line
