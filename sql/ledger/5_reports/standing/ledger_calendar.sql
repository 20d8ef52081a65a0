-- One row per month, and whether the ledger has it. The months start with the first year that the ledger, a claim or a
-- backfill needs. They end with the run's last day, or with the last year that a backfill asked for.
with limits as (
    select
        make_date(cast(least(
            (select min(p.year) from ledger_spans as p),
            (select year(min(m.month)) from tag_months as m),
            (select min(b.year) from backfill_years as b),
            case when s.crediting_start is not null then k.first_history_year end,
            year(s.through)
        ) as integer), 1, 1) as first_month,
        greatest(s.through, (select make_date(max(b.year), 12, 1) from backfill_years as b)) as last_day
    from site as s
    cross join constants as k
),

months as (
    select cast(unnest(generate_series(first_month, last_day, interval 1 month)) as date) as month
    from limits
),

line_months as (
    select distinct m.month
    from months as m
    inner join lines as l on (l.commercial_start > last_day(m.month)) is not true
    inner join equipment as e on l.line = e.subject and e.kind = 'line'
    where (e.start_date > last_day(m.month) or e.end_date < m.month) is not true
)

select
    m.month,
    case
        when b.emitted_t is not null and b.hcfc22_t is not null
            then case when b.month is null then 'yearly' else 'known' end
        when b.span is not null then 'unknown'
        when l.month is null then 'idle'
        when k.start_date is not null then 'break'
        else 'no_data'
    end as state
from months as m
left join ledger_balances as b
    on m.month = b.month or (b.source = 'history' and m.month between b.start_date and b.end_date)
left join ledger_breaks as k on m.month between k.start_date and k.end_date
left join line_months as l on m.month = l.month
