-- One row per reading of a total, rate, counter or condition.
-- A bad reading of a rate or a condition is kept with no value, because it ends the time for which the reading before
-- it is valid. Other bad readings are dropped.
-- Inner readings already know their next reading, so they skip this step and go straight to rate_spans.sql.
select
    tag_no,
    kind,
    step_us,
    next_value,
    epoch_us(time) as time_us,
    case when good then value end as value
from readings
where not is_inner and kind <> 'sample' and (good or kind in ('rate', 'condition'))
