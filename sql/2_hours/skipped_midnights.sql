-- One row per day on which the clocks skip midnight. The day's first instant is then used as midnight.
select from_us as day_start_us
from zone_offsets
qualify from_us + lag(offset_us) over (order by from_us) = (from_us + offset_us) // 86400000000 * 86400000000
