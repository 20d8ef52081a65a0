-- Revision 1 used a total's time as it was written, even where the clocks skip midnight.
select from_us as day_start_us
from zone_offsets
where false
