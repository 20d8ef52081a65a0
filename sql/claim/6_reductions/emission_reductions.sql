-- One row per reporting period: the ER table. The issuable tonnes are in the last row of each monitoring period.
select
    c.period,
    c.monitoring_period,
    c.start_date,
    c.end_date,
    c.status,
    c.methodology,
    c.gwp,
    c.baseline_tco2e,
    c.project_tco2e,
    c.leakage_tco2e,
    c.er_tco2e,
    c.set_aside_tco2e,
    site.caveat,
    c.sealed_at is not null as sealed,
    case when c.closes_monitoring_period then m.issuable_t end as issuable_t
from claimed_periods as c
inner join monitoring_periods as m on c.monitoring_period = m.monitoring_period
cross join site
