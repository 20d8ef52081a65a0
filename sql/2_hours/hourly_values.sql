-- One row per tag and hour that its readings touch, to the run's last day, in the tag's own unit.
select
    t.tag,
    c.day,
    h.amount,
    t.amount_unit as unit,
    h.coverage,
    make_timestamptz(h.hour_us) as hour,
    a.tag_no is not null as is_adjusted,
    h.longest_span_min / 60 as reading_hours,
    covers_days(reading_hours) as is_spread
from tag_hours as h
inner join tags as t on h.tag_no = t.tag_no
inner join clock_hours as c on h.hour_us = c.hour_us
left join adjusted_hours as a on h.tag_no = a.tag_no and h.hour_us = a.hour_us
