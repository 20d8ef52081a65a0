-- One row per month and stream: tonnes = flow × the month's concentration. Measured and estimated tonnes are kept
-- separate.
-- A missing hour of an outlet or a vent is estimated as the mean of the month's measured hours.
-- `slip_t` is the gas that a facility with no outlet meters does not destroy, according to its destruction efficiency.
-- `inlet_t`, `outlet_t` and `vent_t` are what the stream adds to those terms of the balance.
select
    f.month,
    s.stream,
    s.stream_no,
    s.role,
    s.owner,
    u.flow_unit,
    s.slip_share,
    f.hours,
    f.hours_measured,
    f.hours_adjusted,
    f.hours_idle,
    f.hours_missing,
    f.measured_flow,
    f.cold_flow,
    f.concentration,
    f.t_per_flow_unit,
    f.sample_count,
    f.last_sample_date,
    share(f.flow_from_a, f.measured_flow) as weight_a,
    scaled(f.measured_flow, f.t_per_flow) as measured_t,
    scaled(f.adjusted_flow, f.t_per_flow) as adjusted_t,
    scaled(f.cold_flow, f.t_per_flow) as cold_t,
    case
        when f.hours_missing = 0 then 0
        when s.role = 'hcfc22' then l.estimated_hcfc22_t
        when s.role = 'hfc23' then l.estimated_generated_t
        when s.role in ('inlet', 'voluntary_inlet') then scaled(i.estimated_flow, f.t_per_flow)
        else scaled(f.hours_missing * f.mean_flow, f.t_per_flow)
    end as estimated_t,
    measured_t + estimated_t as amount_t,
    scaled(s.slip_share, amount_t) as slip_t,
    case when s.role in ('inlet', 'voluntary_inlet') then amount_t else 0 end as inlet_t,
    case when s.role = 'outlet' then amount_t else slip_t end as outlet_t,
    case when s.role = 'vent' then amount_t else 0 end as vent_t
from ledger_flows as f
inner join stream_rules as s on f.stream_no = s.stream_no
inner join streams as u on f.stream_no = u.stream_no
left join ledger_line_months as l on s.owner = l.line and f.month = l.month and s.role in ('hcfc22', 'hfc23')
left join ledger_inlet_estimates as i on f.stream_no = i.stream_no and f.month = i.month
