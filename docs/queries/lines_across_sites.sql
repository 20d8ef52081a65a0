-- For all_sites.duckdb. One row per line in its site's latest year. The highest emissions per tonne of output lead.
select
    site,
    line,
    year,
    hcfc22_t,
    waste_rate,
    emitted_t,
    emitted_share,
    limit_status
from ledger_line_years
qualify year = max(year) over (partition by site)
order by emitted_share desc nulls last, site asc, line asc
