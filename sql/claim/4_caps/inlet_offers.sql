-- One row per period: the inlet less the gas of ineligible lines that feed it, gas from elsewhere, and gas that
-- vents show was not there to destroy; and the gas that eligible lines formed and did not sell.
select
    p.period,
    p.period_no,
    r.net_inlet_t as offered_t,
    g.eligible_generated_t - f.sold_t as gained_t
from periods as p
left join period_facilities as f on p.period = f.period
left join received_gas as r on p.period = r.period
left join period_generation as g on p.period = g.period
