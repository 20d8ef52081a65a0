-- One row per sample that the site uses, up to the end of the run's last day.
-- A sample is out of range, and is not used, if it is a concentration below 0 or above 100%, a negative stock, or a
-- level outside the tank's table.
-- A non-detect lies between 0 and its detection limit, and its best estimate is half that limit.
-- A result of `>99%` lies between 99% and 100%.
with ranges as (
    select
        tag,
        false as is_tank,
        min(pure_value) as highest
    from sample_uses
    group by tag
    union all
    select
        tag,
        true as is_tank,
        null as highest
    from storage_tags
)

select
    s.tag,
    s.time_us,
    s.value,
    s.reading,
    s.censored,
    s.accuracy,
    s.source_file,
    s.source_row,
    a.tag is not null as is_adjusted,
    make_timestamptz(s.time_us) as time,
    cast(make_timestamp(s.time_us + z.offset_us) as date) as day,
    coalesce(s.value >= 0 and (s.value > r.highest) is not true and not (r.is_tank and s.censored is not null), false)
        as in_range,
    coalesce(s.censored = '>' and (s.value >= k.near_pure * r.highest) is not true, false) as is_unbounded,
    case when s.censored = '<' then 0 else s.value end as low_value,
    case when s.censored = '<' then s.value / 2 else s.value end as best_value,
    case when s.censored = '>' and not is_unbounded then r.highest else s.value end as high_value
from sample_values as s
inner join ranges as r on s.tag = r.tag
left join adjusted_samples as a on s.tag = a.tag and s.time_us = a.time_us
cross join horizon as h
cross join constants as k
asof join zone_offsets as z on s.time_us >= z.from_us
-- A reading at the midnight that ends the last day gives a tank's closing stock. It gives no concentration.
where s.time_us < h.to_us or (s.time_us = h.to_us and r.is_tank)
