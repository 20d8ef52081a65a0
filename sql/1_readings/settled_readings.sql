-- One row per tag and time, so that a reading in overlapping exports counts once.
-- Inner readings need no check, because the lake already knows that no other reading has their tag and time.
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
    r.next_value,
    r.is_inner
from stored_readings as r
anti join overlapping_readings as o on r.tag = o.tag and r.time = o.time
where not r.is_inner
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
    step_us,
    next_value,
    is_inner
from stored_readings
where is_inner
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
    null as next_value,
    false as is_inner
from overlapping_readings
where is_kept
