-- One row per eligible line and finished month, from v06.
-- Observed: how far its waste rate is below both the default and every earlier rate.
with months as (
    select
        m.line,
        m.month,
        m.waste_rate,
        least(h.w_history, min(m.waste_rate) over (
            partition by m.line order by m.month rows between unbounded preceding and 1 preceding
        )) as earlier_rate
    from monthly_waste_rates as m
    inner join line_history as h on m.line = h.line
)

select
    m.line as subject,
    greatest(m.month, s.crediting_start) as start_date,
    l.end_date,
    least(d.w_default, m.earlier_rate) - m.waste_rate as observed,
    m.waste_rate
from months as m
inner join slices as l on last_day(m.month) = l.end_date
inner join renewed_defaults as d on l.period = d.period
inner join period_lines as p on l.period = p.period and m.line = p.line
cross join site as s
where p.eligible
