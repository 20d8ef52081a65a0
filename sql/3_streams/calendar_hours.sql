-- One row per hour of the ledger.
select
    m.month,
    c.day,
    c.hour_us
from clock_hours as c
inner join calendar_months as m on cast(date_trunc('month', c.day) as date) = m.month
where c.hour_us >= m.start_us and c.hour_us < m.end_us
