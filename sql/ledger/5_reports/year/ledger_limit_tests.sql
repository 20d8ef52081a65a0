-- One row per month or year of the site against its own limit, and per year and line against that of 40 CFR 84.27.
-- That rule gives no verdict on a year with days before it applied.
-- Within the limit is only what the high bound is, and over it only what the low bound is.
with tested as (
    select
        'site' as basis,
        b.span,
        b.year,
        null as line,
        b.emitted_low_t,
        b.emitted_high_t,
        s.ledger_limit * b.hcfc22_t as limit_t
    from ledger_balances as b
    cross join site as s
    union all
    select
        '40 CFR 84.27' as basis,
        cast(l.year as varchar) as span,
        l.year,
        l.line,
        l.emitted_low_t,
        l.emitted_high_t,
        case when s.start_date >= t.us_limit_from then t.us_limit * l.hcfc22_t end as limit_t
    from ledger_line_years as l
    inner join ledger_spans as s on l.year = s.year and s.month is null
    cross join report_terms as t
)

select
    *,
    case
        when emitted_high_t <= limit_t then 'met'
        when emitted_low_t > limit_t then 'exceeded'
        when emitted_high_t > limit_t then 'uncertain'
    end as limit_status
from tested
