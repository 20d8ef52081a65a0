-- One row per period and line with history. AM0001 v06, eq. 8: the baseline rate is the lower of the default and w_min.
-- w_min is the lowest rate of the years before crediting (line_history.v06.sql) and of the months that ended before the
-- period began.
select
    p.period,
    h.line,
    d.w_default,
    least(h.w_history, min(m.waste_rate)) as w_min,
    least(d.w_default, w_min) as w_baseline,
    case
        when w_min = h.w_history then cast(h.w_history_year as varchar)
        else strftime(arg_min(m.month, (m.waste_rate, m.month)), '%Y-%m')
    end as w_min_from
from periods as p
inner join period_defaults as d on p.period = d.period
cross join line_history as h
left join monthly_waste_rates as m on h.line = m.line and last_day(m.month) < p.start_date
group by p.period, h.line, d.w_default, h.w_history, h.w_history_year
