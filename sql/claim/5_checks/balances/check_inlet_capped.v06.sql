-- One row per period, from v06. Observed: the tonnes at the inlet that eligible lines cannot have generated.
select
    'site' as subject,
    p.start_date,
    p.end_date,
    c.offered_t - c.eligible_inlet_t as observed
from credited_inlets as c
inner join periods as p on c.period = p.period
where c.eligible_inlet_t is not null
