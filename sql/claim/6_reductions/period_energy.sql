-- One row per period: the CO2 from fuel and electricity that counts as project emissions, and the CO2 that is leakage.
select
    p.period,
    total(case when c.counts_as = 'project' and c.kind = 'fuel' then c.emissions_tco2 else 0 end) as fuel_tco2,
    total(case when c.counts_as = 'project' and c.kind <> 'fuel' then c.emissions_tco2 else 0 end) as electricity_tco2,
    total(case when c.counts_as = 'leakage' then c.emissions_tco2 else 0 end) as leakage_tco2
from periods as p
left join period_consumption as c on p.period = c.period
group by p.period
