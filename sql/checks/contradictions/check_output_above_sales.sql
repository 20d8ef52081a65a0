-- One row per year of a required ledger with recorded sales of HCFC-22. Within crediting, check_sales_mismatch.sql is
-- used instead. Observed: how far output is above sales, as a share of sales, from the month of the first sale to that
-- of the last.
-- The emitted tonnes do not depend on output, so none are at stake. But the emissions per tonne of output do depend on
-- it, and they are compared with the emission limit.
with sold as (
    select
        m.month,
        total(s.tonnes) as sold_t
    from calendar_months as m
    inner join shipments as s on s.date between m.start_date and m.end_date
    inner join site as t on t.wants_ledger
    where
        s.substance = 'HCFC-22' and s.purpose <> 'received'
        and (m.end_date between t.crediting_start and t.crediting_end) is not true
    group by m.month
),

years as (
    select
        min(month) as first_month,
        max(month) as last_month,
        total(sold_t) as sold_t
    from sold
    group by year(month)
)

select
    'site' as subject,
    min(m.start_date) as start_date,
    max(m.end_date) as end_date,
    y.sold_t,
    exact_sum(l.hcfc22_t) as hcfc22_t,
    least(times(exact_sum(l.hcfc22_t), y.sold_t) - 1, 1e6) as observed,
    0 as at_stake_t
from years as y
inner join calendar_months as m on m.month between y.first_month and y.last_month
inner join ledger_line_months as l on m.month = l.month and l.hcfc22_t is not null
group by y.first_month, y.sold_t
