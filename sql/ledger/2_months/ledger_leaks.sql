-- One row per month and row of records/leaks that applies in it. Leaks = count × kg an hour × concentration × running
-- hours.
-- A survey is all the rows with one line and date. It applies until the line's next survey, except while the line is
-- stopped.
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
