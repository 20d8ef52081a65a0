-- One row per sealed period whose ER, or whose deficit from earlier periods, would now differ from what was sealed.
select
    c.period,
    c.monitoring_period,
    c.er_tco2e as sealed_er_tco2e,
    c.current_er_tco2e,
    denoised(c.current_er_tco2e - c.er_tco2e) as difference_tco2e,
    case when c.closes_monitoring_period then m.withheld_tco2e end as withheld_tco2e,
    case
        when c.current_er_tco2e is null then 'The gate now blocks the period. '
        when difference_tco2e = 0 then 'Its own ER stands, but it rests on figures that do not. '
        else ''
    end || z.changes as cause
from claimed_periods as c
inner join sealed_periods as z on c.period = z.period
inner join monitoring_periods as m on c.monitoring_period = m.monitoring_period
where difference_tco2e is distinct from 0 or (c.closes_monitoring_period and m.withheld_tco2e > 0)
