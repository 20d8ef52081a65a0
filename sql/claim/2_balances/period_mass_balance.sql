-- One row per reporting period: the sum of its slices' balances.
select
    period,
    arg_min(opening_stock_t, slice_no) as opening_stock_t,
    total(generated_t) as generated_t,
    total(sold_t) as sold_t,
    total(stock_change_t) as stock_change_t,
    total(inlet_t) as inlet_t,
    total(outlet_t) as outlet_t,
    total(received_t) as received_t,
    total(vent_t) as vent_t,
    total(vent_excess_t) as vent_excess_t,
    total(vented_t) as vented_t,
    arg_max(closing_stock_t, slice_no) as closing_stock_t
from slice_balances
group by period
