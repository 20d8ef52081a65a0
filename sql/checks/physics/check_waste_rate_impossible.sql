-- One row per metered line and month with at least three days of output.
-- Observed: the factor by which its waste rate is above the highest possible rate, or below the lowest.
with lasting as (
    select
        line,
        month
    from ledger_line_hours
    where hcfc22_t > 0
    group by line, month
    having count(*) >= 72
)

select
    s.stream as subject,
    c.start_date,
    c.end_date,
    greatest(m.waste_rate / t.highest_waste_rate, times(1, m.waste_rate * t.hcfc22_per_hfc23)) as observed,
    m.waste_rate,
    concat_ws(', ', o.tag, s.meter_a, s.meter_b, s.concentration_tag) as tags
from ledger_line_months as m
inner join lasting as l on m.line = l.line and m.month = l.month
inner join calendar_months as c on m.month = c.month
inner join streams as s on m.line = s.owner and s.role = 'hfc23'
inner join line_tags as o on m.line = o.line and o.substance = 'hcfc22'
cross join thresholds as t
where m.source = 'meters' and m.waste_rate is not null
