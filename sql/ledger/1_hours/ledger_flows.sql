-- One row per month and stream: how many hours it has of each kind, and its flow in the hours with a reading.
select
    h.month,
    h.stream_no,
    c.concentration,
    c.t_per_flow_unit,
    c.sample_count,
    c.last_sample_date,
    cast(count(*) as integer) as hours,
    cast(count(*) filter (h.stands_still) as integer) as hours_idle,
    cast(count(*) filter (h.flow is null) as integer) as hours_missing,
    cast(count(*) filter (h.is_adjusted) as integer) as hours_adjusted,
    hours - hours_idle - hours_missing - hours_adjusted as hours_measured,
    coalesce(exact_sum(h.flow), 0) as measured_flow,
    coalesce(exact_sum(case when h.is_adjusted then h.flow end), 0) as adjusted_flow,
    coalesce(exact_sum(h.flow * h.weight_a), 0) as flow_from_a,
    exact_sum(h.cold_flow) as cold_flow,
    share(measured_flow, hours_measured + hours_adjusted) as mean_flow,
    case when c.stream_no is null then 1 else c.t_per_flow end as t_per_flow
from ledger_hours as h
left join stream_concentrations as c on h.stream_no = c.stream_no and h.month = c.start_date and c.account = 'ledger'
group by
    h.month, h.stream_no, c.stream_no, c.concentration, c.t_per_flow_unit, c.t_per_flow, c.sample_count,
    c.last_sample_date
