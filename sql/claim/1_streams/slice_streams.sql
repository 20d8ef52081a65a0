-- One row per slice and stream. HFC-23 = counted flow × the slice's concentration (AM0001 v06, monitoring).
-- The amount is unknown if there is flow but no sample yet, or if a missing hour has no substitute.
select
    l.slice_no,
    l.period,
    l.month,
    l.start_date,
    l.end_date,
    s.stream,
    s.stream_no,
    s.role,
    s.owner,
    s.flow_unit,
    f.hours,
    f.hours_measured,
    f.hours_adjusted,
    f.hours_substituted,
    f.hours_idle,
    f.cold_flow,
    f.mean_flow,
    f.measured_flow,
    f.calibrated_flow,
    f.counted_flow,
    f.substitute_flow,
    f.flow,
    c.concentration,
    c.t_per_flow_unit,
    c.sample_count,
    c.last_sample_date,
    co.concentration as hcfc22_concentration,
    co.t_per_flow_unit as hcfc22_t_per_flow_unit,
    case when s.concentration_tag is null then s.flow_unit else 't' end as unit,
    case when s.concentration_tag is null then 1 when f.flow = 0 then coalesce(c.t_per_flow, 0) else c.t_per_flow end
        as amount_per_flow,
    f.flow * amount_per_flow as amount,
    case when s.hcfc22_concentration_tag is null or f.flow = 0 then 0 else f.flow * co.t_per_flow end
        as hcfc22_in_gas_t
from slice_flows as f
inner join slices as l on f.slice_no = l.slice_no
inner join streams as s on f.stream_no = s.stream_no
left join stream_concentrations as c on f.slice_no = c.slice_no and f.stream_no = c.stream_no
left join concentrations as co
    on f.slice_no = co.slice_no and s.hcfc22_concentration_tag = co.tag and co.substance = 'hcfc22'
