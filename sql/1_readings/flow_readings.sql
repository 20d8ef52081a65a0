-- One row per reading of a total, rate, counter or condition. A bad reading has no value; it is kept only where it
-- ends the hold of the reading before.
select
    tag_no,
    kind,
    step_us,
    is_inner,
    epoch_us(time) as time_us,
    case when good then value end as value
from readings
where kind <> 'sample' and (good or kind in ('rate', 'condition'))
