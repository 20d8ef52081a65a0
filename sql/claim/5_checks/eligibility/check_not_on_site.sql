-- One row per transfer of HFC-23 within crediting.
-- Observed: its tonnes, if it was received from elsewhere or shipped to be destroyed elsewhere.
select
    'site' as subject,
    t.date as start_date,
    t.date as end_date,
    case when t.purpose in ('received', 'destruction') then t.tonnes else 0 end as observed,
    t.tonnes,
    t.purpose,
    t.source_file,
    t.source_row
from shipments as t
inner join site as s on t.date between s.crediting_start and s.claim_through
where t.substance = 'HFC-23'
