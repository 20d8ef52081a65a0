-- One row per adjustment that covers no reading. Observed: 1.
-- An adjustment that lies after the run's last day is reported on that last day.
select
    a.tag as subject,
    least(cast(a.start_time as date), s.through) as start_date,
    least(cast(a.end_time - interval 1 microsecond as date), s.through) as end_date,
    1 as observed,
    a.source_file,
    a.source_row
from adjustments as a
anti join matched_adjustments as m on a.source_row = m.source_row
cross join site as s
