-- One row per period: the HFC-23 terms of AM0001 v06.
-- Eq. 2: gas that eligible lines generated and that was not decomposed counts as emitted, even if it was stored or
-- sold.
-- If the GWP has just risen, the claim is charged the opening stock × that rise. Storing gas until the GWP rises
-- therefore earns nothing.
select
    p.period,
    b.baseline_hfc23_t as baseline_t,
    d.decomposed_t,
    d.oxidised_t,
    d.leaked_hfc23_t,
    cast(0 as double) as hcfc22_oxidised_t,
    g.eligible_generated_t - d.decomposed_t as project_hfc23_t,
    f.opening_stock_t * greatest(p.gwp - p.gwp_day_before, 0) as stock_charge_tco2e
from periods as p
left join period_baselines as b on p.period = b.period
left join period_generation as g on p.period = g.period
left join period_facilities as f on p.period = f.period
left join period_decomposition as d on p.period = d.period
