-- One row per intervention in the readings. A row of records/adjustments is numbered with the negative of its row
-- number.
-- noqa: disable=AM07
with reasons as (
    select
        source_file,
        arg_max(retraction_reason, retracted_at) as reason
    from source_files
    group by source_file
)

select
    t.intervention_no,
    t.kind,
    case when t.kind = 'max' then '' else 'exports/' end || t.source_file as source_file,
    case when t.kind = 'retraction' then r.reason end as reason,
    min(cast(make_timestamp(epoch_us(t.time) + z.offset_us) as date)) as start_date,
    max(cast(make_timestamp(epoch_us(t.time) + z.offset_us) as date)) as end_date
from touched_readings as t
left join reasons as r on t.source_file = r.source_file
asof join zone_offsets as z on epoch_us(t.time) >= z.from_us
group by all
union all by name
select
    -source_row as intervention_no,
    'adjustment' as kind,
    source_file,
    source_row,
    reason,
    approved_by,
    cast(start_time as date) as start_date,
    cast(end_time - interval 1 microsecond as date) as end_date
from adjustments
