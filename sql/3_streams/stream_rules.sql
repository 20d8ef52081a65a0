-- One row per stream, with its meters and its conservative direction, `doubt`. That is the direction in which the claim
-- adjusts uncertain data: +1 is up, and -1 is down.
-- If it is up, a missing hour is filled with the highest hour. If it is down, a missing hour is filled with 0.
select
    s.stream,
    s.stream_no,
    s.role,
    s.owner,
    s.meter_a,
    s.meter_b,
    a.tag_no as tag_no_a,
    b.tag_no as tag_no_b,
    a.accuracy as accuracy_a,
    b.accuracy as accuracy_b,
    r.tag_no as running_no,
    coalesce(1 - f.destruction_efficiency, 0) as slip_share,
    case when s.flow_unit = 't' then a.tonnes_per_unit else 1 end as flow_per_unit_a,
    case when s.flow_unit = 't' then b.tonnes_per_unit else 1 end as flow_per_unit_b,
    case when s.role in ('hfc23', 'outlet', 'vent', 'consumption') then 1 else -1 end as doubt,
    case when s.role = 'hfc23' then s.owner end as generating_line
from streams as s
inner join tags as a on s.meter_a = a.tag
left join tags as b on s.meter_b = b.tag
left join facilities as f on s.owner = f.facility and s.role in ('inlet', 'voluntary_inlet')
left join tags as r on f.running_tag = r.tag
