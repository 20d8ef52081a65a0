-- One row per stream and month: the tonnes of HFC-23 that rest on one unit of its flow, and whether a reading that is
-- too high, or too low, flatters the plant. A tonne of output is worth the higher of the default and the line's rate.
-- Too much gas from a line counts against the plant, unless it hides a waste rate that would lower the baseline.
-- Too little output flatters a line whose gas is estimated from it.
with defaults as (
    select greatest(k.default_waste_rate, (select max(p.w_default) from period_defaults as p)) as waste_rate
    from constants as k
)

select
    s.stream_no,
    f.month,
    s.doubt,
    case
        when s.role = 'hcfc22' then greatest(d.waste_rate, m.waste_rate)
        else f.t_per_flow
    end as t_per_flow,
    s.doubt < 0 or coalesce(
        s.role = 'hfc23' and site.from_v06 and last_day(f.month) >= site.crediting_start
        and m.waste_rate < d.waste_rate * (1 + k.ledger_estimate_accuracy),
        false
    ) as high_flatters,
    s.doubt > 0 or (s.role = 'hcfc22' and m.source in ('analyses', 'history')) as low_flatters
from stream_rules as s
inner join ledger_flows as f on s.stream_no = f.stream_no
cross join constants as k
cross join defaults as d
cross join site
left join ledger_line_months as m on s.owner = m.line and f.month = m.month and s.role in ('hcfc22', 'hfc23')
