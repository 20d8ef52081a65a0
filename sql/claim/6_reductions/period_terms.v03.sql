-- One row per period: the HFC-23 terms of AM0001 v03 to v05.2.
-- The baseline is the part of the credited inlet that no regulation required to be destroyed. The outlet counts as
-- emitted. All inlet gas turns into CO2, including the HCFC-22 in it.
select
    p.period,
    f.inlet_t as oxidised_t,
    f.inlet_hcfc22_t as hcfc22_oxidised_t,
    f.outlet_t as project_hfc23_t,
    cast(0 as double) as leaked_hfc23_t,
    cast(0 as double) as stock_charge_tco2e,
    c.credited_t * (1 - p.regulated_fraction) as baseline_t,
    f.inlet_t - f.outlet_t as decomposed_t
from periods as p
left join credited_inlets as c on p.period = c.period
left join period_facilities as f on p.period = f.period
