-- One row per inlet and hour with real flow, which is more than the drift of a meter's zero.
select
    s.stream,
    s.owner as facility,
    c.day,
    h.hour_us,
    h.measured_flow * w.t_per_flow as tonnes
from measured_hours as h
inner join stream_rules as s on h.stream_no = s.stream_no and s.role in ('inlet', 'voluntary_inlet')
inner join clock_hours as c on h.hour_us = c.hour_us
cross join thresholds as t
left join stream_worths as w on s.stream_no = w.stream_no and date_trunc('month', c.day) = w.month
left join usual_hours as u on s.tag_no_a = u.tag_no and date_trunc('month', c.day) = u.month
where h.measured_flow > t.idle_flow_share * coalesce(u.usual * s.flow_per_unit_a, 0)
