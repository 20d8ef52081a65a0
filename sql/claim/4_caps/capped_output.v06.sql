-- One row per period and eligible line. AM0001 v06, eq. 6: the eligible output is the lower of the output and the cap.
-- The cap is the historical mean × the period's days / the days of the year.
select
    l.period,
    l.line,
    h.hist_t,
    h.hist_t * days_in(p.start_date, p.end_date) / p.year_days as cap_t,
    lower_of(l.hcfc22_t, cap_t) as eligible_hcfc22_t
from period_lines as l
inner join periods as p on l.period = p.period
inner join line_history as h on l.line = h.line
where l.eligible
