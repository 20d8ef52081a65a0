-- One row per period. Observed: 1 if its ER could not be computed. Another finding should always say why.
select
    'site' as subject,
    p.start_date,
    p.end_date,
    cast(isfinite(e.er_tco2e) is not true as integer) as observed
from periods as p
left join period_emissions as e on p.period = e.period
