-- One row per line and year that the claim depends on. Observed: 1 if a required figure is unknown.
select
    y.line as subject,
    make_date(y.year, 1, 1) as start_date,
    make_date(y.year, 12, 31) as end_date,
    cast(y.hcfc22_t is null or (n.needs_rate and y.waste_rate is null) as integer) as observed,
    y.year,
    y.hcfc22_t is null as lacks_output,
    y.coverage
from needed_years as n
inner join history_years as y on n.line = y.line and n.year = y.year
