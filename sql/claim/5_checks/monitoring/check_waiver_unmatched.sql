-- One row per waiver. Observed: 1 if no finding could have its subject.
with subjects as (
    select unnest(['*', 'site']) as subject
    union all
    select stream as subject from streams
    union all
    select subject from equipment
    union all
    select tag as subject from tags
    union all
    select tag as subject from stored_tags
)

select
    'site' as subject,
    w.start_date,
    w.end_date,
    cast(lower(w.subject) not in (select lower(s.subject) from subjects as s) as integer) as observed,
    w.subject as named,
    w.source_file,
    w.source_row
from waivers as w
