-- One row per year and line in service: where its year ends if it goes on as in its last three months.
-- It reads the published tables. A year with no whole month has no outlook, since a few days say too little.
-- Output may be reported only once a month. The year's share is then unknown while a month is open, so the months
-- that are known are used instead.
with known_months as (
    select
        l.year,
        l.line,
        r.month,
        r.end_date,
        r.end_date - r.start_date + 1 as days,
        l.part * b.emitted_t as emitted_t,
        m.hcfc22_t,
        row_number() over (partition by l.year, l.line order by r.month desc) <= 3 as is_recent
    from ledger_line_years as l
    inner join ledger_months as r on l.year = year(r.month)
    inner join ledger_bounds as b on r.month = b.month and l.scope = b.scope
    inner join ledger_line_months as m on r.month = m.month and l.line = m.line
    where b.emitted_t is not null and m.hcfc22_t is not null
),

known as (
    select
        year,
        line,
        max(end_date) as end_date,
        sum(emitted_t order by month) as year_emitted_t,
        sum(hcfc22_t order by month) as year_hcfc22_t,
        sum(days) filter (is_recent) as recent_days,
        sum(emitted_t order by month) filter (is_recent) / recent_days as emitted_t_per_day,
        sum(hcfc22_t order by month) filter (is_recent) / recent_days as hcfc22_t_per_day
    from known_months
    group by year, line
    having recent_days >= 28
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
    l.direct_t,
    l.emitted_t is not null and l.hcfc22_t is not null as is_known,
    if(is_known, l.emitted_t, k.year_emitted_t) as known_emitted_t,
    if(is_known, l.hcfc22_t, k.year_hcfc22_t) as known_hcfc22_t,
    known_emitted_t / nullif(known_hcfc22_t, 0) as emitted_share,
    make_date(l.year, 12, 31) - if(is_known, y.end_date, k.end_date) as days_left,
    (known_emitted_t + days_left * k.emitted_t_per_day)
    / nullif(known_hcfc22_t + days_left * k.hcfc22_t_per_day, 0) as year_end_share
from ledger_line_years as l
inner join ledger_years as y on l.year = y.year
left join known as k on l.year = k.year and l.line = k.line
where l.limit_status is not null
order by l.year, l.line
