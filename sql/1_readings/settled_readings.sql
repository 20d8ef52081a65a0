-- One row per tag and time: overlapping exports count once.
select
    r.tag,
    r.tag_no,
    r.time,
    r.value,
    r.good,
    r.censored,
    r.source_file,
    r.source_sheet,
    r.source_row,
    r.source_sha256,
    r.step_us,
    r.is_inner
from stored_readings as r
anti join overlapping_readings as o on r.tag = o.tag and r.time = o.time
union all
select
    tag,
    tag_no,
    time,
    value,
    good,
    censored,
    source_file,
    source_sheet,
    source_row,
    source_sha256,
    null as step_us,
    false as is_inner
from overlapping_readings
where is_kept
