-- One row per line and month: what its missing hours are estimated from. Output: the mean of the measured hours.
-- Generation: its ratio to output in the running hours that have both, or else the year's rate in records/history.
with paired as (
    select
        line,
        month,
        exact_sum(case when output_t is not null and not is_idle then flow end) as paired_flow,
        exact_sum(case when flow is not null and not is_idle then output_t end) as paired_output_t
    from ledger_line_readings
    group by line, month
),

flows as (
    select
        f.*,
        s.owner,
        s.role
    from ledger_flows as f
    inner join stream_rules as s on f.stream_no = s.stream_no
)

select
    p.line,
    p.month,
    o.mean_flow as mean_output_t,
    g.t_per_flow,
    coalesce(p.paired_output_t > 0, false) as has_own_rate,
    case when has_own_rate then p.paired_flow / p.paired_output_t * g.t_per_flow else h.waste_rate end as estimate_rate
from paired as p
left join flows as o on p.line = o.owner and p.month = o.month and o.role = 'hcfc22'
left join flows as g on p.line = g.owner and p.month = g.month and g.role = 'hfc23'
left join recorded_rates as h on p.line = h.line and year(p.month) = h.year
