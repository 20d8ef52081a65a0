-- One row per line and month, with the figures from which its missing hours are estimated.
-- For output, that is the mean of the measured hours. For generation, it is the waste rate in the running hours that
-- have both figures. If there are no such hours, the rate comes from records/analyses, or else from records/history.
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
),

analysed as (
    select
        line,
        month,
        exact_sum(weighted_rate) as waste_rate,
        exact_sum(weighted_accuracy) as accuracy,
        max(date) as last_date
    from analysis_weights
    group by line, month
)

select
    p.line,
    p.month,
    o.mean_flow as mean_output_t,
    g.t_per_flow,
    coalesce(p.paired_output_t > 0, false) as has_own_rate,
    case
        when has_own_rate then p.paired_flow / p.paired_output_t * g.t_per_flow
        else coalesce(a.waste_rate, h.waste_rate)
    end as estimate_rate,
    case when a.line is not null then 'analyses' else 'history' end as record,
    coalesce(a.accuracy, k.ledger_history_accuracy) as record_accuracy,
    max(case when has_own_rate then p.month end) over (partition by p.line order by p.month) as last_metered_month,
    -- If the meters stopped working after the last analysis, that analysis still gives the best estimate. But the
    -- missing readings must still be reported.
    not has_own_rate and coalesce(
        h.waste_rate is not null or a.last_date > coalesce(last_day(last_metered_month), date '0001-01-01'), false
    ) as needs_no_meters
from paired as p
cross join constants as k
left join analysed as a on p.line = a.line and p.month = a.month
left join flows as o on p.line = o.owner and p.month = o.month and o.role = 'hcfc22'
left join flows as g on p.line = g.owner and p.month = g.month and g.role = 'hfc23'
left join recorded_rates as h on p.line = h.line and year(p.month) = h.year
