-- One row per period and line: whether it is eligible, its output, and the HFC-23 that it generated.
select
    p.period,
    l.line,
    l.destination,
    e.eligible,
    e.reason,
    product.amount as hcfc22_t,
    case when l.is_metered then waste.amount else 0 end as generated_t
from periods as p
cross join lines as l
inner join line_eligibility as e on l.line = e.line and year(p.start_date) = e.year
inner join period_streams as product on p.period = product.period and l.line = product.owner and product.role = 'hcfc22'
left join period_streams as waste on p.period = waste.period and l.line = waste.owner and waste.role = 'hfc23'
