-- The months of each row of `ledger_spans`. A month has only itself, and a year has all its months.
select
    s.span,
    m.month
from ledger_spans as s
inner join calendar_months as m on s.year = year(m.month) and m.month = coalesce(s.month, m.month)
