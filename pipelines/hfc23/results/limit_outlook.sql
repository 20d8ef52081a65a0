-- One row per year and line in service: where its year ends if it goes on as in the site's last three months.
-- It reads the published tables. A year with no whole month has no outlook, since a few days say too little.
with recent as (
    select
        year(month) as year,
        month,
        end_date - start_date + 1 as days
    from ledger_months
    where emitted_t is not null
    qualify row_number() over (partition by year(month) order by month desc) <= 3
),

paces as (
    select
        l.year,
        l.line,
        l.part * sum(b.emitted_t order by r.month) / sum(r.days) as emitted_t_per_day,
        sum(m.hcfc22_t order by r.month) / sum(r.days) as hcfc22_t_per_day
    from ledger_line_years as l
    inner join recent as r on l.year = r.year
    inner join ledger_bounds as b on r.month = b.month and l.scope = b.scope
    inner join ledger_line_months as m on r.month = m.month and l.line = m.line
    group by l.year, l.line, l.part
    having sum(r.days) >= 28
)

select
    l.year,
    l.line,
    y.start_date,
    y.end_date,
    l.limit_status,
    l.direct_status,
    l.limit_t,
    l.emitted_t,
    l.emitted_low_t,
    l.emitted_share,
    l.direct_t,
    make_date(l.year, 12, 31) - y.end_date as days_left,
    (l.emitted_t + days_left * p.emitted_t_per_day)
    / nullif(l.hcfc22_t + days_left * p.hcfc22_t_per_day, 0) as year_end_share
from ledger_line_years as l
inner join ledger_years as y on l.year = y.year
left join paces as p on l.year = p.year and l.line = p.line
where l.limit_status is not null
order by l.year, l.line
