-- One row per line: how many historical years it has, and how many years of 2000-2004 have no output figure yet.
-- Those years may still turn out to be historical years.
select
    l.line,
    l.commercial_start,
    count(*) filter (y.is_historical) as historical_years,
    count(*) filter (y.hcfc22_t is null and y.year <= k.last_history_year) as unknown_years
from lines as l
cross join constants as k
left join history_years as y on l.line = y.line
group by l.line, l.commercial_start
