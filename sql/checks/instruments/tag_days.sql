-- One row per tag of `tag_uses` and day, with a summary of its hours.
select
    h.tag_no,
    c.day,
    count(*) as hours,
    count(*) filter (h.has_reading) as readings,
    min(h.amount) as lowest,
    max(h.amount) as highest,
    max(h.longest_span_min) as longest_span_min,
    -- Rounded, since a sum of doubles varies in its last digits.
    cast(avg(nullif(h.amount, 0)) as float) as mean_flowing,
    cast(avg(h.amount) as float) as mean
from meter_hours as h
inner join clock_hours as c on h.hour_us = c.hour_us
where h.tag_no in (select u.tag_no from tag_uses as u)
group by h.tag_no, c.day
