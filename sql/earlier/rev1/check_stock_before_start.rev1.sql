-- Revision 1 went only by the readings at or before the crediting start.
select
    'site' as subject,
    start_date,
    start_date as end_date,
    opening_stock_t as observed,
    format('{:.3f} t of HFC-23 was in store at the crediting start.', observed) as message
from slice_balances
where slice_no = 1
