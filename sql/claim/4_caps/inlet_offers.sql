-- One row per period. `gained_t` is the gas that eligible lines generated, minus what was sold.
-- `offered_t` is the inlet that could be credited. It leaves out the gas of ineligible lines that feed the inlet, gas
-- from elsewhere, and gas that the vents' meters show cannot have reached it.
select
    p.period,
    p.period_no,
    r.net_inlet_t as offered_t,
    g.eligible_generated_t - f.sold_t as gained_t
from periods as p
left join period_facilities as f on p.period = f.period
left join received_gas as r on p.period = r.period
left join period_generation as g on p.period = g.period
