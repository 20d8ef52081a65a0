-- One row per sale of HFC-23 that is also in records/transfers, with the same day and mass. Observed: 1.
select
    'monitored' as account,
    'site' as subject,
    s.date as start_date,
    s.date as end_date,
    1 as observed,
    s.tonnes,
    s.source_file,
    s.source_row,
    t.source_file as other_file,
    t.source_row as other_row
from sales as s
inner join transfers as t on s.date = t.date and s.tonnes = t.tonnes and s.substance = coalesce(t.substance, 'HFC-23')
