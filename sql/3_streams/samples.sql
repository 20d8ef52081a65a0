-- One row per sample of a concentration or a stock that the site uses, up to the end of the run's last day.
-- A concentration below 0 or above 100%, or a negative stock, is out of range and is not used.
with ranges as (
    select
        tag,
        min(pure_value) as highest
    from sample_uses
    group by tag
    union all
    select
        tag,
        null as highest
    from storage_tags
)

select
    s.tag,
    s.time_us,
    s.value,
    s.source_file,
    s.source_row,
    make_timestamptz(s.time_us) as time,
    cast(make_timestamp(s.time_us + z.offset_us) as date) as day,
    s.value >= 0 and (s.value > r.highest) is not true as in_range
from sample_readings as s
inner join ranges as r on s.tag = r.tag
cross join horizon as h
asof join zone_offsets as z on s.time_us >= z.from_us
-- The midnight that ends the last day gives a tank's closing stock, but no concentration.
where s.time_us < h.to_us or (s.time_us = h.to_us and r.highest is null)
