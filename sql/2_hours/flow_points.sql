-- The flow readings of the months being integrated, with their neighbours from the months around.
select
    tag_no,
    time_us,
    value
from flow_readings
union all
select
    tag_no,
    time_us,
    value
from neighbour_readings
