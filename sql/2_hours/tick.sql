-- One row with the tick: the longest unit of time such that every clock hour of the zone starts on a multiple of it.
-- It is an hour in most zones, half an hour in India, and a quarter of an hour in Nepal.
select min(gcd(gcd(offset_us, greatest(from_us, 0)), 3600000000)) as tick_us
from zone_offsets
