-- One row per month or year of the site, compared with its own emission limit.
-- There is also one row per year and line, compared with the limit of 40 CFR 84.27. That gives no verdict on a year
-- that began before the rule applied.
select
    'site' as basis,
    b.span,
    b.year,
    null as line,
    s.ledger_limit * b.hcfc22_t as limit_t,
    limit_status(b.emitted_low_t, b.emitted_high_t, limit_t, b.doubt) as limit_status
from ledger_results as b
cross join site as s
union all
select
    '40 CFR 84.27' as basis,
    l.span,
    l.year,
    l.line,
    case when l.start_date >= t.us_limit_from then t.us_limit * l.hcfc22_t end as us_limit_t,
    case when l.is_in_service then limit_status(l.emitted_low_t, l.emitted_high_t, us_limit_t, l.doubt) end
        as limit_status
from ledger_line_years as l
cross join report_terms as t
