-- One row per monitoring period with sales of HCFC-22. Observed: the difference between sales and output, as a share of
-- output.
with made as (
    select
        p.monitoring_period,
        min(p.start_date) as start_date,
        max(p.end_date) as end_date,
        total(g.hcfc22_t) as hcfc22_t
    from periods as p
    inner join period_generation as g on p.period = g.period
    group by p.monitoring_period
),

sold as (
    select
        p.monitoring_period,
        total(s.tonnes) as sold_t
    from periods as p
    inner join shipments as s on s.date between p.start_date and p.end_date
    where s.substance = 'HCFC-22' and s.purpose <> 'received'
    group by p.monitoring_period
)

select
    'site' as subject,
    o.start_date,
    o.end_date,
    times(abs(s.sold_t - o.hcfc22_t), o.hcfc22_t) as observed,
    o.hcfc22_t,
    s.sold_t
from made as o
inner join sold as s on o.monitoring_period = s.monitoring_period
