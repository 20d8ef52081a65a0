-- One row: `horizon`, extended to all the hours in the lake. An adjusted hour then does not depend on the run's last
-- day.
select
    least(h.from_us, min(t.hour_us)) as from_us,
    greatest(h.to_us, max(t.hour_us) + 3600000000) as to_us
from horizon as h
left join tag_hours as t on true
group by h.from_us, h.to_us
