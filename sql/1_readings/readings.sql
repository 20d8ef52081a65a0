-- One row per tag and time. A reading is bad if it is text, has a bad quality code, or is above the tag's `max`.
-- A value beyond 10^12 is bad too, because historians write such values to mean "no value".
-- A laboratory result outside the range of its method, such as <5, is a good sample although it has no value.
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
