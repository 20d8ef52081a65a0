-- One row per range of consecutive hours in which a declared tag's readings conflict or were revised.
with marked as (
    select
        o.tag,
        o.verdict,
        o.time,
        make_timestamp(epoch_us(o.time) + z.offset_us) as local_time,
        hour_no(epoch_us(o.time) + z.offset_us) as local_hour_no,
        coalesce(cast(o.value as varchar), o.censored, 'text') as value,
        o.source_file,
        o.source_row
    from overlapping_readings as o
    inner join instruments as t on o.tag_no = t.tag_no
    -- If an adjustment marks the readings as invalid, it no longer matters which of them is right.
    anti join adjustments as a
        on t.tag = a.tag and a.action = 'invalid' and epoch_us(o.time) >= a.from_us and epoch_us(o.time) < a.to_us
    cross join horizon as h
    asof join zone_offsets as z on epoch_us(o.time) >= z.from_us
    -- A reading at the midnight that ends the run is included. It completes the last counter increase, total or stock.
    where o.verdict in ('conflict', 'revised') and epoch_us(o.time) <= h.to_us
),

instants as (
    select
        tag,
        verdict,
        time,
        local_time,
        list_sort(list(struct_pack(value, source_file, source_row))) as readings,
        local_hour_no - dense_rank() over (partition by tag, verdict order by local_hour_no) as run_no
    from marked
    group by tag, verdict, time, local_time, local_hour_no
)

select
    tag,
    verdict,
    cast(min(local_time) as date) as start_date,
    cast(max(local_time) as date) as end_date,
    count(*) as reading_count,
    cast(min(local_time) as varchar) as first_time,
    arg_min(readings, time) as first_readings
from instants
group by tag, verdict, run_no
