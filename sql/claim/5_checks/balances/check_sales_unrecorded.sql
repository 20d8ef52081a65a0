-- One row per monitoring period with output. Observed: 1 if no sale of HCFC-22 is recorded in it.
select
    'site' as subject,
    min(p.start_date) as start_date,
    max(p.end_date) as end_date,
    cast(count(s.date) = 0 as integer) as observed
from periods as p
inner join period_generation as g on p.period = g.period
left join shipments as s on s.date between p.start_date and p.end_date and s.substance = 'HCFC-22'
group by p.monitoring_period
having max(g.hcfc22_t) > 0
