-- One row per stream with two meters and month: how much the meters differ, in the hours that both have.
-- Both figures are shares of the higher reading. If the bias grows from month to month, a meter is drifting.
select
    h.stream,
    h.month,
    s.meter_a,
    s.meter_b,
    count(*) as hours,
    sum(h.flow_a - h.flow_b) / nullif(sum(greatest(h.flow_a, h.flow_b)), 0) as bias_of_a,
    max(abs(h.flow_a - h.flow_b) / nullif(greatest(h.flow_a, h.flow_b), 0)) as worst_gap
from stream_hours as h
inner join streams as s on h.stream = s.stream
where h.flow_a is not null and h.flow_b is not null
group by h.stream, h.month, s.meter_a, s.meter_b
order by h.stream, h.month
