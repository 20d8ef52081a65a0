-- A screening test for auditors. One row per eligible line and time range with its own cap. From v06 that is a
-- reporting period, and before v06 it is a crediting year.
-- If output is often within 2% of the cap, the credits may be setting it, and not the market.
-- `is_at_cap` is NULL until the time range has ended. Blocked periods are left out.
with stretches as (
    select
        c.line,
        min(p.start_date) as start_date,
        max(p.end_date) as end_date,
        sum(c.hcfc22_t) as hcfc22_t,
        max(c.cap_t) as cap_t,
        bool_and(e.status = 'complete')
        and (site.from_v06 or sum(p.end_date - p.start_date + 1) = max(p.year_days)) as is_over
    from line_caps as c
    inner join periods as p on c.period = p.period
    inner join emission_reductions as e on c.period = e.period
    cross join site
    where c.eligible
    group by c.line, site.from_v06, case when site.from_v06 then p.period_no else p.crediting_year end
)

select
    line,
    start_date,
    end_date,
    hcfc22_t,
    cap_t,
    hcfc22_t / cap_t as share_of_cap,
    case when is_over then abs(share_of_cap - 1) <= 0.02 end as is_at_cap
from stretches
order by line, start_date
