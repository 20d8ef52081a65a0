-- One row per edition: its ER minus the reference edition's ER, and five parts that add up to that difference.
-- The cap, the waste rate and the GWP are changed in that order, and the CO2 from energy is compared directly.
-- The rest is the mass balance: how each edition treats gas that was vented, stored, sold, regulated, or destroyed
-- beyond the baseline.
select
    e.*,  -- noqa: AM04
    e.er_tco2e - r.er_tco2e as difference_tco2e,
    (e.eligible_hcfc22_t - r.eligible_hcfc22_t) * r.waste_rate * r.gwp as cap_tco2e,
    e.eligible_hcfc22_t * (e.waste_rate - r.waste_rate) * r.gwp as waste_rate_tco2e,
    e.avoided_hfc23_t * (e.gwp - r.gwp) as gwp_tco2e,
    r.co2_t - e.co2_t as energy_tco2e,
    difference_tco2e - cap_tco2e - waste_rate_tco2e - gwp_tco2e - energy_tco2e as mass_balance_tco2e
from edition_totals as e
inner join edition_totals as r on r.is_reference
