-- One row for each of the site's own suites that could not be loaded or run. It covers the whole run. Observed: 1.
select
    'site' as subject,
    least(s.crediting_start, case when s.wants_ledger then (select min(d.day) from days as d) end) as start_date,
    greatest(s.crediting_end, s.through) as end_date,
    1 as observed,
    f.source_file,
    f.found as reason
from site_failures as f
cross join site as s
where f.grade = 'unusable'
