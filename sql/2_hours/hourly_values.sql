-- One row per tag and hour that its readings touch, to the run's last day, in the tag's own unit.
select
    t.tag,
    c.day,
    h.amount,
    t.amount_unit as unit,
    h.coverage,
    make_timestamptz(h.hour_us) as hour
from tag_hours as h
inner join tags as t on h.tag_no = t.tag_no
inner join clock_hours as c on h.hour_us = c.hour_us
