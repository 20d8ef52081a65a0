-- One row per period and eligible line. In AM0001 v03 to v05.2, the cap applies to each crediting year as a whole.
-- A period's eligible output is the amount by which it increases min(the year's output so far, cap).
with to_date as (
    select
        l.period,
        l.line,
        p.period_no,
        p.crediting_year,
        h.hist_t,
        lower_of(
            cast(sum(exact(l.hcfc22_t)) over (partition by l.line, p.crediting_year order by p.period_no) as double),
            h.hist_t
        ) as capped_t
    from period_lines as l
    inner join periods as p on l.period = p.period
    inner join line_history as h on l.line = h.line
    where l.eligible
)

select
    period,
    line,
    hist_t,
    hist_t as cap_t,
    capped_t - lag(capped_t, 1, 0) over (partition by line, crediting_year order by period_no) as eligible_hcfc22_t
from to_date
