-- One row per period and line: the part of its generated HFC-23 that it may legally emit (BE_HFC23,REG in AM0001 v06,
-- eq. 5).
-- If a declared period is split into reporting periods, its allowance is shared among them by their number of days.
select
    l.period,
    l.line,
    a.allowed_hfc23_t * days_in(p.start_date, p.end_date) / p.declared_days as allowance_t,
    least(l.generated_t * (1 - p.regulated_fraction), allowance_t) as allowed_t
from period_lines as l
inner join periods as p on l.period = p.period
left join period_allowances as a on l.period = a.period and l.line = a.line
