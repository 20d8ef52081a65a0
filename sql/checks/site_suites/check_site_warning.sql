-- One row per run of days on which an expectation of the site's own fails, if its suite grades it as a warning.
-- One that fails for want of rows covers the whole run. Observed: 1.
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
where f.grade = 'warning'
