-- One row per line and hour of the ledger: the best estimate of its output and of the HFC-23 that it generated.
select
    h.line,
    h.month,
    h.day,
    h.hour_us,
    h.is_output_adjusted,
    h.is_adjusted,
    h.running_share,
    h.output_t is null as is_output_estimated,
    h.flow is null as is_estimated,
    coalesce(h.output_t, r.mean_output_t) as hcfc22_t,
    case when is_estimated then scaled(hcfc22_t, r.estimate_rate) else scaled(h.flow, r.t_per_flow) end as generated_t
from ledger_line_readings as h
inner join ledger_line_rates as r on h.line = r.line and h.month = r.month
