-- One row per tank whose first reading is after the ledger begins. The ledger counts the tank as empty until then.
-- Observed: that first stock, in multiples of its month's uncertainty.
with first_readings as (
    select * from tank_readings
    qualify row_number() over (partition by tag order by time_us) = 1
)

select
    o.tag as subject,
    b.start_date,
    b.end_date,
    times(f.stock_t, coalesce(u.uncertainty_t, 0)) as observed,
    f.stock_t as at_stake_t,
    f.stock_t,
    f.source_file,
    f.source_row
from ledger_stocks as o
inner join ledger_stocks as c on o.span = c.span and o.tag = c.tag and c.edge = 'closing'
inner join ledger_spans as b on o.span = b.span
inner join ledger_meter_bounds as u on o.span = u.span and u.scope = 'site'
inner join first_readings as f on o.tag = f.tag
where o.edge = 'opening' and o.read_at is null and c.read_at is not null and b.month is not null
