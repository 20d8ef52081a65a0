-- One row per eligible line that has made HCFC-22 since the crediting start.
-- Observed: its historical output, divided by what it would make in a year at the rate of its best period.
select
    l.line as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    h.hist_t / max(l.hcfc22_t * p.year_days / days_in(p.start_date, p.end_date)) as observed,
    h.hist_t
from period_lines as l
inner join periods as p on l.period = p.period
inner join line_history as h on l.line = h.line
cross join site as s
where l.eligible and l.hcfc22_t > 0
group by l.line, h.hist_t, s.crediting_start, s.crediting_end
