-- One row per period: HFC-23 into and out of all facilities. From here on, `inlet_t` leaves out voluntary inlets.
select
    s.period,
    b.sold_t,
    b.received_t,
    b.vent_excess_t,
    b.opening_stock_t,
    total(case when s.role = 'inlet' then s.amount else 0 end) as inlet_t,
    total(case when s.role = 'voluntary_inlet' then s.amount else 0 end) as voluntary_inlet_t,
    total(case when s.role = 'outlet' then s.amount else 0 end) as outlet_t,
    total(case when s.role = 'inlet' then s.hcfc22_in_gas_t else 0 end) as inlet_hcfc22_t
from period_streams as s
inner join period_mass_balance as b on s.period = b.period
group by s.period, b.sold_t, b.received_t, b.vent_excess_t, b.opening_stock_t
