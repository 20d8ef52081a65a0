-- One row per export that is read with an earlier version's reading plan, where this version would read it differently.
select
    'exports/' || f.source_file as subject,
    cast(make_timestamp(epoch_us(coalesce(f.first_time, f.archived_at)) + a.offset_us) as date) as start_date,
    cast(make_timestamp(epoch_us(coalesce(f.last_time, f.archived_at)) + a.offset_us) as date) as end_date,
    1 as observed,
    f.newer_reading
from source_files as f
asof join zone_offsets as a on epoch_us(coalesce(f.first_time, f.archived_at)) >= a.from_us
where f.newer_reading is not null
