-- One row per period. In the v06 draft, decomposed = eligible inlet × ε, and all destroyed gas turns into CO2.
-- With the voluntary option, the gas that ineligible lines generate and that is not destroyed counts as leakage.
select
    c.period,
    c.eligible_inlet_t * e.efficiency as decomposed_t,
    e.all_inlets_t - f.outlet_t as oxidised_t,
    case
        when d.voluntary_applies then g.ineligible_generated_t - f.voluntary_inlet_t * e.efficiency
        else 0
    end as leaked_hfc23_t
from credited_inlets as c
left join period_facilities as f on c.period = f.period
left join period_efficiency as e on c.period = e.period
left join period_generation as g on c.period = g.period
left join period_defaults as d on c.period = d.period
