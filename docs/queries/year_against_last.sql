-- For all_sites.duckdb. One row per site: its latest year against the year before.
-- A month counts only if the site has the whole of it, with a known figure, in both years. `months` says how many do.
with whole_months as (
    select
        site,
        month,
        status,
        hcfc22_t,
        emitted_t
    from ledger_months
    where start_date = month and end_date = last_day(month) and hcfc22_t is not null and emitted_t is not null
),

latest as (
    select * from whole_months
    qualify year(month) = max(year(month)) over (partition by site)
),

compared as (
    select
        t.site,
        year(t.month) as year,
        count(*) as months,
        count(*) filter ('doubtful' in (t.status, l.status)) as doubtful_months,
        sum(t.emitted_t) as emitted_t,
        sum(l.emitted_t) as last_year_emitted_t,
        sum(t.emitted_t) - sum(l.emitted_t) as change_t,
        sum(t.emitted_t) / nullif(sum(t.hcfc22_t), 0) as emitted_share,
        sum(l.emitted_t) / nullif(sum(l.hcfc22_t), 0) as last_year_emitted_share
    from latest as t
    inner join whole_months as l on t.site = l.site and t.month = l.month + interval 1 year
    group by t.site, year(t.month)
)

-- A site with nothing to compare keeps its row.
select
    s.site,
    c.year,
    coalesce(c.months, 0) as months,
    c.doubtful_months,
    c.emitted_t,
    c.last_year_emitted_t,
    c.change_t,
    c.emitted_share,
    c.last_year_emitted_share,
    s.problem
from sites as s
left join compared as c on s.site = c.site
order by s.site
