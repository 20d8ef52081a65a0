-- One row per month or year and line, with its surveyed leaks and its releases. No meter measures these.
-- `unseen_leaks_t` is the part of the leaks that is upstream of the line's meters, so the balance does not include it
-- either.
-- The hours before a line's first survey have no leaks. `unsurveyed_leaks_t` is what they would have at that survey's
-- rate.
with surveys as (
    select
        month,
        line,
        max(hours) as hours,
        exact_sum(leaks_t) as leaks_t,
        exact_sum(case when before_meters then leaks_t else 0 end) as unseen_leaks_t
    from ledger_leaks
    group by month, line, date
),

first_surveys as (
    select
        line,
        exact_sum(count * kg_per_h * concentration) / 1000 as t_per_h
    from leaks
    group by line, date
    qualify date = min(date) over (partition by line)
),

leaked as (
    select
        s.span,
        v.line,
        exact_sum(v.hours) as surveyed_hours,
        exact_sum(v.leaks_t) as leaks_t,
        exact_sum(v.unseen_leaks_t) as unseen_leaks_t
    from surveys as v
    inner join ledger_span_months as s on v.month = s.month
    group by s.span, v.line
),

running as (
    select
        s.span,
        m.line,
        exact_sum(m.running_hours) as running_hours
    from ledger_line_months as m
    inner join ledger_span_months as s on m.month = s.month
    group by s.span, m.line
),

released as (
    select
        s.span,
        r.line,
        exact_sum(r.tonnes) as releases_t
    from releases as r
    inner join ledger_spans as s on r.date between s.start_date and s.end_date
    group by s.span, r.line
)

select
    s.span,
    l.line,
    h.running_hours,
    k.span is not null as has_survey,
    coalesce(k.surveyed_hours, 0) as surveyed_hours,
    coalesce(k.leaks_t, 0) as leaks_t,
    coalesce(k.unseen_leaks_t, 0) as unseen_leaks_t,
    coalesce((h.running_hours - coalesce(k.surveyed_hours, 0)) * f.t_per_h, 0) as unsurveyed_leaks_t,
    coalesce(r.releases_t, 0) as releases_t
from ledger_spans as s
cross join lines as l
left join running as h on s.span = h.span and l.line = h.line
left join leaked as k on s.span = k.span and l.line = k.line
left join released as r on s.span = r.span and l.line = r.line
left join first_surveys as f on l.line = f.line
