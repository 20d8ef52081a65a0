-- One row per month and row of records/leaks that holds in it: count × kg an hour × concentration × running hours.
-- A survey is all rows of one line and date. It holds until the line's next one, while the line is not stopped.
with surveys as (
    select
        line,
        date,
        lead(date) over (partition by line order by date) as next_date
    from leaks
    group by line, date
),

held as (
    select
        s.line,
        s.date,
        h.month,
        exact_sum(h.running_share) as hours
    from surveys as s
    inner join ledger_line_hours as h
        on s.line = h.line and s.date <= h.day and coalesce(s.next_date, date '9999-12-31') > h.day
    group by s.line, s.date, h.month
)

select
    h.month,
    l.line,
    l.date,
    l.component,
    l.count,
    l.kg_per_h,
    l.concentration,
    l.basis,
    l.source_file,
    l.source_row,
    h.hours,
    coalesce(l.before_meters, false) as before_meters,
    l.count * l.kg_per_h * l.concentration * h.hours / 1000 as leaks_t
from held as h
inner join leaks as l on h.line = l.line and h.date = l.date
