-- Revision 1 used only the readings at or before the crediting start.
select
    'site' as subject,
    start_date,
    start_date as end_date,
    opening_stock_t as observed,
    false as is_implied
from slice_balances
where slice_no = 1
