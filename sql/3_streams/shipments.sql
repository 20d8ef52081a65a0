-- One row per row of records/sales and records/transfers.
-- A row of records/sales counts as a sale, unless its purpose is feedstock, destruction or received.
select
    s.date,
    s.substance,
    s.tonnes,
    s.source_file,
    s.source_row,
    case when s.purpose in ('feedstock', 'destruction', 'received') then s.purpose else 'sale' end as purpose,
    cast(null as varchar) as party,
    cast(null as date) as destroyed_on
from sales as s
union all by name
select
    date,
    tonnes,
    purpose,
    party,
    destroyed_on,
    source_file,
    source_row,
    coalesce(substance, 'HFC-23') as substance
from transfers
