-- One row per month: how much of the HFC-23 formed was destroyed, how well, and what reached the air.
-- The share exceeds 1 in a month that burns stock. Where no line is metered, only the efficiency is known.
select
    month,
    generated_t,
    inlet_t - outlet_t as destroyed_t,
    vented_t + outlet_t as emitted_t,
    destroyed_t / nullif(generated_t, 0) as destroyed_share,
    destroyed_t / nullif(inlet_t, 0) as destruction_efficiency
from monthly_mass_balance
order by month
