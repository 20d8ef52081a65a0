-- One row per facility, once a period has begun. Observed: 1 if site.yml declares no fuel or electricity that heats it.
select
    f.facility as subject,
    s.crediting_start as start_date,
    s.claim_through as end_date,
    cast(f.facility not in (select i.facility from facility_supplies as i) as integer) as observed,
    f.technology
from facilities as f
inner join site as s on s.claim_through >= s.crediting_start
