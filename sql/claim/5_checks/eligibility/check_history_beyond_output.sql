-- One row per eligible line with four weeks of output since the crediting start.
-- Observed: its historical output, divided by what it would make in a year at the rate of its best slice.
select
    s.owner as subject,
    min(s.start_date) as start_date,
    max(s.end_date) as end_date,
    b.hist_t / max(s.amount / s.hours * 8760) as observed,
    b.hist_t
from slice_streams as s
inner join line_baselines as b on s.owner = b.line and b.eligible
where s.role = 'hcfc22' and s.amount > 0
group by s.owner, b.hist_t
having sum(s.hours) >= 672
