-- One row per stop, or time out of service, and stream of its line, inlet or vent.
-- Observed: its highest hour then, as a share of the stream's usual hour. Gas may drain for the first hour.
with stopped as (
    select
        i.subject,
        i.from_us,
        i.declared_in,
        s.stream_no,
        c.day,
        p.read_flow as flow
    from idle_spans as i
    inner join stream_owners as o on i.subject = o.subject and i.kind = o.kind
    inner join stream_rules as s on o.stream_no = s.stream_no and s.role not in ('outlet', 'consumption')
    inner join paired_hours as p
        on s.stream_no = p.stream_no and p.hour_us - 3600000000 >= i.from_us and p.hour_us + 3600000000 <= i.to_us
    inner join clock_hours as c on p.hour_us = c.hour_us
    where i.declared_in is not null and flow > 0
),

usual as (
    select
        stream_no,
        quantile_disc(read_flow, 0.9) as flow
    from paired_hours
    where stream_no in (select s.stream_no from stopped as s) and read_flow > 0
    group by stream_no
)

select
    case when s.role in ('hcfc22', 'hfc23') then 'both' else 'monitored' end as account,
    s.stream as subject,
    min(h.day) as start_date,
    max(h.day) as end_date,
    max(h.flow / u.flow) as observed,
    s.meter_a,
    s.meter_b,
    max(h.flow) as highest,
    s.flow_unit,
    count(*) as hours,
    h.declared_in,
    h.subject as equipment
from stopped as h
inner join usual as u on h.stream_no = u.stream_no
inner join streams as s on h.stream_no = s.stream_no
cross join thresholds as t
group by
    s.stream, s.role, s.meter_a, s.meter_b, s.flow_unit, h.subject, h.from_us, h.declared_in,
    h.flow / u.flow > t.idle_flow_share
