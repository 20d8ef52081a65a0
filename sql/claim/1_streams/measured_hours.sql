-- One row per stream and hour with a reading: each meter's flow, and the one that is used, before any conservative
-- adjustment. Generation and outlets use the higher meter, and inlets the lower (AM0001 v06, data and parameters
-- monitored).
-- A line's HFC-23 meter that reads zero while the line makes HCFC-22 is dead. Its hour counts as missing, except in a
-- stop.
-- An idle hour with no reading is 0. Gas counts as inlet only while the facility is known to be running.
-- noqa: disable=AM07
with idle as (
    select * from idle_stream_hours
    where claim_share > 0
),

-- A full join would be shorter, but cannot be run for many scenarios at once (base/scenarios.py).
hours as (
    select
        p.stream_no,
        p.hour_us,
        p.flow_a,
        p.flow_b,
        p.line_hcfc22_t,
        i.claim_share
    from paired_hours as p
    left join idle as i on p.stream_no = i.stream_no and p.hour_us = i.hour_us
    union all by name
    select
        i.stream_no,
        i.hour_us,
        i.claim_share
    from idle as i
    left join paired_hours as p on i.stream_no = p.stream_no and i.hour_us = p.hour_us
    where p.stream_no is null
),

alive as (
    select
        s.stream_no,
        s.doubt,
        p.line_hcfc22_t,
        p.hour_us,
        p.claim_share is not null as is_idle,
        case when s.running_no is null then 1 else r.running_share end as hot_share,
        p.line_hcfc22_t > 0 and not is_idle as must_flow,
        case when p.claim_share = 1 and coalesce(greatest(p.flow_a, p.flow_b), 0) = 0 then 0 end as idle_flow,
        p.flow_a as read_a,
        p.flow_b as read_b,
        coalesce(counted_as_read(p.flow_a, must_flow, hot_share), idle_flow) as flow_a,
        coalesce(counted_as_read(p.flow_b, must_flow, hot_share), case when s.meter_b is not null then idle_flow end)
            as flow_b
    from hours as p
    inner join stream_rules as s on p.stream_no = s.stream_no
    left join running_hours as r on p.stream_no = r.stream_no and p.hour_us = r.hour_us
)

select
    stream_no,
    hour_us,
    line_hcfc22_t,
    is_idle,
    flow_a,
    flow_b,
    case when doubt > 0 then greatest(flow_a, flow_b) else least(flow_a, flow_b) end as measured_flow,
    coalesce(least(read_a, read_b) * (1 - hot_share), 0) as cold_flow
from alive
where coalesce(flow_a, flow_b) is not null
