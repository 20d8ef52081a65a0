-- One row per line that may be eligible and year from its first historical year to 2004.
-- AM0001 v03 to v05.2 have a default for an unknown waste rate, so no year's rate is required.
select
    y.line,
    y.year,
    y.is_historical as uses_rate,
    false as needs_rate
from history_years as y
inner join line_eligibility as e on y.line = e.line
inner join site as s on e.year = year(s.crediting_start)
cross join constants as k
left join line_history as h on y.line = h.line
where e.eligible is not false and y.year between coalesce(h.first_year, k.first_history_year) and k.last_history_year
