-- One row: an edition's totals over all periods, and the quantities that explain them.
with rated as (
    select
        p.gwp,
        l.eligible_hcfc22_t,
        l.rated_hfc23_t
    from line_baseline_hfc23 as l
    inner join periods as p on l.period = p.period
    where l.eligible
),

baseline as (
    select
        total(eligible_hcfc22_t) as eligible_hcfc22_t,
        coalesce(share(total(rated_hfc23_t), total(eligible_hcfc22_t)), 0) as waste_rate,
        coalesce(share(total(gwp * rated_hfc23_t), total(rated_hfc23_t)), max(gwp)) as gwp
    from rated
)

select
    b.eligible_hcfc22_t,
    b.waste_rate,
    b.gwp,
    total(e.baseline_t - e.project_hfc23_t - e.leaked_hfc23_t) as avoided_hfc23_t,
    -- Every project emission that is not HFC-23.
    total(e.project_tco2e - e.project_hfc23_tco2e - e.stock_charge_tco2e + n.leakage_tco2) as co2_t,
    total(e.baseline_tco2e) as baseline_tco2e,
    total(e.project_tco2e) as project_tco2e,
    total(e.leakage_tco2e) as leakage_tco2e,
    total(e.er_tco2e) as er_tco2e
from period_emissions as e
inner join period_energy as n on e.period = n.period
cross join baseline as b
group by b.eligible_hcfc22_t, b.waste_rate, b.gwp
