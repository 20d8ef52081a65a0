-- One row per `running` tag and hour, with the mean of its readings. `tag_hours` has only whether they met the
-- condition.
with means as (
    select
        i.serves_no as tag_no,
        epoch_us(r.time) // 3600000000 * 3600000000 as utc_hour_us,
        exact_sum(r.value) / count(*) as value
    from stored_readings as r
    inner join instruments as i on r.tag_no = i.tag_no and i.kind = 'condition'
    where r.good and abs(r.value) <= least(i.max_value, 1e12)
    group by all
)

select
    m.tag_no,
    c.hour_us,
    c.day,
    m.value
from means as m
inner join clock_hours as c on m.utc_hour_us = (c.hour_us + 3599999999) // 3600000000 * 3600000000
