-- One row per input that has no effect, probably by mistake. Observed: 1.
-- That is an unused entry of `sources`, or an unused table in records/. It is also a sample in a correction that
-- replaces nothing, although its tag has another sample on that day.
select
    'site' as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    1 as observed,
    u.message as about,
    u.message as note,
    null as source_file,
    null as source_row
from unused_inputs as u
cross join site as s
union all
select distinct
    c.tag as subject,
    c.day as start_date,
    c.day as end_date,
    1 as observed,
    null as about,
    null as note,
    c.source_file,
    c.source_row
from samples as c
inner join samples as other on c.tag = other.tag and c.day = other.day and c.source_file <> other.source_file
anti join overlapping_readings as o on c.tag = o.tag and c.time = o.time
where lower(c.source_file) like 'corrections/%'
