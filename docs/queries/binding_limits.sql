-- One row per period and eligible line. The baseline is built from three minimums, and this shows which value was the
-- lower one in each. Before v06 a line has no `allowed` value, and its cap applies to the whole crediting year.
select
    c.period,
    c.line,
    c.baseline_hfc23_t,
    round(c.hcfc22_t - c.eligible_hcfc22_t, 6) as output_over_cap_t,
    case when output_over_cap_t > 0 then 'cap' else 'output' end as output_bound,
    case when c.w_min < c.w_default then 'w_min of ' || c.w_min_from else 'default' end as rate_bound,
    case when c.allowed_t < c.rated_hfc23_t then 'allowed' else 'rated' end as baseline_bound
from line_caps as c
inner join periods as p on c.period = p.period
where c.eligible
order by p.period_no, c.line
