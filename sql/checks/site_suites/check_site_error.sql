-- One row per range of days on which one of the site's own expectations fails, if its severity is error.
-- If it fails because there are no rows, it covers the whole run. Observed: 1.
select
    f.subject,
    coalesce(f.start_date, (select min(d.day) from days as d), s.through) as start_date,
    coalesce(f.end_date, s.through) as end_date,
    1 as observed,
    f.source_file,
    f.expectation,
    f.source_file || ' ' || f.expectation as about,
    f.row_count,
    f.place,
    f.found
from site_failures as f
cross join site as s
where f.grade = 'error'
