-- One row per transfer of HFC-23 within crediting. Observed: its tonnes, if it was received, or left to be destroyed.
select
    'site' as subject,
    t.date as start_date,
    t.date as end_date,
    case when t.purpose in ('received', 'destruction') then t.tonnes else 0 end as observed,
    format(
        '{:g} t of HFC-23 was {} ({} row {}). The methodology asks that it be destroyed where it is formed.',
        t.tonnes, case t.purpose when 'received' then 'received' else 'shipped for destruction' end,
        t.source_file, t.source_row
    ) as message
from shipments as t
inner join site as s on t.date between s.crediting_start and s.claim_through
where t.substance = 'HFC-23'
