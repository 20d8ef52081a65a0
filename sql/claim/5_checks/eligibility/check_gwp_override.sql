-- One row. Observed: 1 if site.yml sets the GWP.
select
    'site' as subject,
    crediting_start as start_date,
    crediting_end as end_date,
    cast(gwp_override is not null as integer) as observed,
    gwp_override
from site
