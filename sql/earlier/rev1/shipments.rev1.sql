-- Revision 1 knew no transfers, and took each row of the sales as a sale, whatever its purpose.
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
