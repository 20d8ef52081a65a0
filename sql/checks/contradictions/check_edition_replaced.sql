-- One row if a later edition has replaced the site's edition. Observed: the days from that date to the crediting start.
select
    'site' as subject,
    crediting_start as start_date,
    greatest(claim_through, crediting_start) as end_date,
    crediting_start - replaced_on as observed,
    methodology,
    replaced_on
from site
where replaced_on is not null and crediting_start is not null
