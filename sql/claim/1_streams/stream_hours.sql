-- One row per stream and hour of crediting, as analysts and the verifier see it.
select
    s.stream,
    l.period,
    l.month,
    h.day,
    s.flow_unit,
    h.flow_a,
    h.flow_b,
    h.measured_flow,
    h.cold_flow,
    h.factor_a,
    h.factor_b,
    h.has_adjustment,
    make_timestamptz(h.hour_us) as hour,
    coalesce(h.counted_flow, f.substitute_flow) as counted_flow,
    case
        when h.counted_flow is null then 'substituted'
        when h.is_as_measured then 'measured'
        else 'adjusted'
    end as status,
    case when h.counted_flow is not null then p.reading_min / 60 end as reading_hours,
    covers_days(reading_hours) as is_spread
from counted_hours as h
inner join streams as s on h.stream_no = s.stream_no
inner join slices as l on h.slice_no = l.slice_no
inner join slice_flows as f on h.stream_no = f.stream_no and h.slice_no = f.slice_no
left join paired_hours as p on h.stream_no = p.stream_no and h.hour_us = p.hour_us
