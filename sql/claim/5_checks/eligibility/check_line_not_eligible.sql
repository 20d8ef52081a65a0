-- One row per line and reason. Observed: the number of periods in which it is not eligible.
select
    l.line as subject,
    min(p.start_date) as start_date,
    max(p.end_date) as end_date,
    count(*) filter (not l.eligible) as observed,
    l.reason as about,
    coalesce(l.reason, '') as reason
from period_lines as l
inner join periods as p on l.period = p.period
group by l.line, l.reason
