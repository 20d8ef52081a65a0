-- Revision 1 had no records/transfers. It counted each row of records/sales as a sale, whatever its purpose.
select
    date,
    substance,
    tonnes,
    source_file,
    source_row,
    'sale' as purpose,
    cast(null as varchar) as party,
    cast(null as date) as destroyed_on
from sales
