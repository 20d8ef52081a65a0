-- One row per file and month with readings that are far from all other dates, and so are left out. Observed: how many.
-- It is dated on the run's last day, since its own date is outside the ledger.
select
    r.tag as subject,
    s.through as start_date,
    s.through as end_date,
    r.reading_count as observed,
    r.source_file,
    r.source_row,
    r.day
from stray_readings as r
cross join site as s
