-- One row per sample that an adjustment covers: its value before and after. It fills `adjusted_samples`.
with pairs as (
    select
        b.value as read_value,
        b.censored as read_censored,
        r.value as new_value,
        r.censored as new_censored,
        coalesce(b.tag_no, r.tag_no) as tag_no,
        coalesce(b.time_us, r.time_us) as time_us
    from sample_readings as b
    full join replacement_samples as r on b.tag_no = r.tag_no and b.time_us = r.time_us
)

select
    a.source_row,
    i.tag,
    i.tag_no,
    s.time_us,
    i.unit,
    coalesce(s.read_value, lab_limit(s.read_censored, i.detection_limit)) as value_before,
    coalesce(s.new_value, lab_limit(s.new_censored, i.detection_limit)) as value_after,
    make_timestamptz(s.time_us) as time,
    cast(make_timestamp(s.time_us + z.offset_us) as date) as day
from pairs as s
inner join instruments as i on s.tag_no = i.tag_no
inner join adjustments as a on i.tag = a.tag and s.time_us >= a.from_us and s.time_us < a.to_us
inner join zone_offsets as z on s.time_us >= z.from_us and s.time_us < z.to_us
