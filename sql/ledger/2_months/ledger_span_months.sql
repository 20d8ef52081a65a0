-- Which months make up each span: a month its own, and a year all of its.
select
    s.span,
    m.month
from ledger_spans as s
inner join calendar_months as m on s.year = year(m.month) and m.month = coalesce(s.month, m.month)
