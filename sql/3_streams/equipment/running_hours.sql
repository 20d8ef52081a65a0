-- One row per inlet with a `running` condition and hour that has the condition: the share in which the facility ran.
select
    s.stream_no,
    h.hour_us,
    round(h.amount, 9) as running_share
from stream_rules as s
inner join tag_hours as h on s.running_no = h.tag_no
where h.amount is not null
