-- One row per period: ε, the share of all inlet gas that was destroyed, including voluntary inlets (v06 draft).
-- It is 0 if there was no flow.
select
    period,
    inlet_t + voluntary_inlet_t as all_inlets_t,
    case when all_inlets_t = 0 then 0 else (all_inlets_t - outlet_t) / all_inlets_t end as efficiency
from period_facilities
