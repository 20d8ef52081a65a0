-- One row per stream and month: the tonnes of HFC-23 that depend on one unit of its flow. For output, that is the
-- higher of the default waste rate and the line's own.
-- `high_flatters` says whether a reading that is too high understates emissions or raises the claim. `low_flatters`
-- says the same of a reading that is too low.
-- Too much gas from a line normally overstates emissions. But it raises the claim if it hides a low waste rate, which
-- would lower the baseline. Too little output understates emissions if the line's gas is estimated from its output.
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
