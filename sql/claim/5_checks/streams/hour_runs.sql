-- One row per run of consecutive hours in which a stream lacked one or both of its meters.
with marked as (
    select
        h.stream_no,
        h.hour_us,
        h.day,
        case when h.counted_flow is null then 'substituted' else 'single_meter' end as kind
    from counted_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    where h.counted_flow is null or (s.meter_b is not null and (h.flow_a is null or h.flow_b is null))
),

numbered as (
    select
        *,
        hour_no(hour_us) - row_number() over (partition by stream_no, kind order by hour_us) as run_no
    from marked
)

select
    s.stream,
    n.kind,
    min(n.day) as start_date,
    max(n.day) as end_date,
    make_timestamptz(min(n.hour_us)) as first_hour,
    count(*) as hours
from numbered as n
inner join streams as s on n.stream_no = s.stream_no
group by s.stream, n.kind, n.run_no
