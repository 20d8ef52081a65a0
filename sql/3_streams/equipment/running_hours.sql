-- For each inlet with a `running` condition: one row per hour in which the condition is known, with the share of that
-- hour in which the facility ran.
select
    s.stream_no,
    h.hour_us,
    round(h.amount, 9) as running_share
from stream_rules as s
inner join tag_hours as h on s.running_no = h.tag_no
where h.amount is not null
