-- One row per period of a design year. All the generated gas reaches the inlet, and nothing is stored or sold.
select
    g.period,
    g.eligible_generated_t as inlet_t,
    cast(0 as double) as sold_t,
    cast(0 as double) as received_t,
    cast(0 as double) as vent_excess_t,
    cast(0 as double) as opening_stock_t,
    cast(0 as double) as voluntary_inlet_t,
    g.eligible_generated_t * (1 - d.destruction_efficiency) as outlet_t,
    g.eligible_generated_t * d.inlet_hcfc22_t / d.per_inlet_hfc23_t as inlet_hcfc22_t
from period_generation as g
cross join design as d
