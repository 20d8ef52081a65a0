-- One row per file and month with readings whose dates are far from all others. Those readings are not used.
-- Observed: how many there are. The finding is dated on the run's last day, because their own date is outside the
-- ledger.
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
