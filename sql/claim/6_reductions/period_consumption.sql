-- One row per period and consumption item, with its amount and its CO2. A yearly amount is shared out by days.
select
    p.period,
    f.item,
    f.kind,
    f.unit,
    f.losses,
    f.counts_as,
    case when f.is_sampled then m.tco2_per_unit else f.tco2_per_unit end as factor,
    factor as tco2_per_unit,
    case
        when s.stream is not null then s.amount
        else coalesce(f.per_year, 0) * days_in(p.start_date, p.end_date) / p.year_days
    end as consumed,
    case when f.counts_as = 'none' or consumed = 0 then 0 else consumed * factor * (1 + f.losses) end as emissions_tco2
from periods as p
cross join consumption_factors as f
left join period_streams as s on p.period = s.period and f.item = s.stream and s.role = 'consumption'
left join period_factors as m on p.period = m.period and f.item = m.item
