-- One row per sealed period whose ER would no longer come out as it was sealed.
select
    c.period,
    c.monitoring_period,
    c.er_tco2e as sealed_er_tco2e,
    c.current_er_tco2e,
    c.current_er_tco2e - c.er_tco2e as difference_tco2e,
    case when c.current_er_tco2e is null then 'The gate now blocks the period. ' else '' end || z.changes as cause
from claimed_periods as c
inner join sealed_periods as z on c.period = z.period
where c.current_er_tco2e is null or abs(difference_tco2e) > 1e-6
