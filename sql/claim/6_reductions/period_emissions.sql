-- One row per period, before the gate. It converts the tonnes of each term to t CO2e, for every edition.
-- AM0001 v06: eq. 5 (BE), eq. 2 and 4 (HFC-23 emitted, and the CO2 from its destruction), eq. 1 (PE), eq. 12 (ER).
select
    t.period,
    t.baseline_t,
    t.decomposed_t,
    t.oxidised_t,
    t.hcfc22_oxidised_t,
    t.project_hfc23_t,
    t.leaked_hfc23_t,
    t.stock_charge_tco2e,
    e.fuel_tco2,
    e.electricity_tco2,
    p.gwp * t.baseline_t as baseline_tco2e,
    p.gwp * t.project_hfc23_t as project_hfc23_tco2e,
    k.co2_per_hfc23 * t.oxidised_t as decomposition_tco2,
    k.co2_g_per_mol / k.hcfc22_g_per_mol * t.hcfc22_oxidised_t as hcfc22_tco2,
    project_hfc23_tco2e + decomposition_tco2 + hcfc22_tco2 + e.fuel_tco2 + e.electricity_tco2 + t.stock_charge_tco2e
        as project_tco2e,
    p.gwp * t.leaked_hfc23_t + e.leakage_tco2 as leakage_tco2e,
    baseline_tco2e - project_tco2e - leakage_tco2e as er_tco2e
from period_terms as t
left join periods as p on t.period = p.period
left join period_energy as e on t.period = e.period
cross join constants as k
