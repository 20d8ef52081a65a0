-- One row: the longest unit of time on whose edges every clock hour of the zone starts.
-- It is an hour in most zones, half an hour in India and a quarter in Nepal.
select min(gcd(gcd(offset_us, greatest(from_us, 0)), 3600000000)) as tick_us
from zone_offsets
