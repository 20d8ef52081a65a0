-- One row per reading of a total, rate, counter or condition. A bad reading has no value; it is kept only where it
-- ends the hold of the reading before. Inner readings, which need no neighbour, go straight to rate_spans.sql.
select
    tag_no,
    kind,
    step_us,
    next_value,
    epoch_us(time) as time_us,
    case when good then value end as value
from readings
where not is_inner and kind <> 'sample' and (good or kind in ('rate', 'condition'))
