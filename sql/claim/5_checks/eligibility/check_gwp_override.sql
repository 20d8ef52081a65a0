-- One row. Observed: 1 if site.yml sets the GWP.
select
    'site' as subject,
    crediting_start as start_date,
    crediting_end as end_date,
    cast(gwp_override is not null as integer) as observed,
    format('site.yml sets the GWP to {} for all periods.', coalesce(gwp_override, 0)) as message
from site
