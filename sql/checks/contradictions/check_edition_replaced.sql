-- One row if a later edition replaced the site's. Observed: the days from then to the start of crediting.
select
    'site' as subject,
    crediting_start as start_date,
    greatest(claim_through, crediting_start) as end_date,
    crediting_start - replaced_on as observed,
    methodology,
    replaced_on
from site
where replaced_on is not null and crediting_start is not null
