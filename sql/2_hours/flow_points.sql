-- The flow readings of the months that are being integrated, plus the nearest readings of the months before and after.
select
    tag_no,
    kind,
    time_us,
    value,
    step_us,
    next_value
from flow_readings
union all
select
    n.tag_no,
    t.kind,
    n.time_us,
    n.value,
    null as step_us,
    null as next_value
from neighbour_readings as n
inner join instruments as t on n.tag_no = t.tag_no
