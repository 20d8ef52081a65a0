-- One row per tag and time. Text, a bad quality code or a value above the tag's `max` makes a reading bad.
-- So does a value beyond 10^12, which historians write to mean that there is none.
-- A laboratory's result beyond its limits, such as <5, is a good sample, though it has no value.
select
    r.tag,
    r.tag_no,
    t.kind,
    r.time,
    r.value,
    r.censored,
    r.source_file,
    r.source_sheet,
    r.source_row,
    r.source_sha256,
    r.step_us,
    r.is_inner,
    coalesce(t.max_value, 1e12) as highest,
    case when r.next_value between -1e12 and highest then r.next_value end as next_value,
    case
        when r.good and r.value between -1e12 and highest then true
        when r.censored is not null and t.kind = 'sample' then true
        else false
    end as good
from settled_readings as r
left join instruments as t on r.tag_no = t.tag_no
