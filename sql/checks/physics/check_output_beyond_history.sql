-- One row per line and month. Observed: its rate of output, in multiples of the highest rate that is plausible from its
-- best recorded year or from its capacity. Lines are sometimes expanded, but rarely to three times their size.
with years as (
    select
        line,
        year,
        hcfc22_t + coalesce(cfc11_t, 0) + coalesce(cfc12_t, 0) as output_t
    from history
    union all
    select
        line,
        year,
        hcfc22_t + coalesce(cfc11_t, 0) + coalesce(cfc12_t, 0) as output_t
    from history_years
),

-- A line's first and latest years may be incomplete, so at least two years are needed.
best as (
    select
        line,
        max(output_t) as output_t
    from years
    where output_t > 0
    group by line
    having count(distinct year) >= 2
)

select
    m.line as subject,
    c.start_date,
    c.end_date,
    m.hcfc22_t / m.hours * 8760 as yearly_t,
    coalesce(
        greatest(
            yearly_t / b.output_t / t.history_times,
            m.hcfc22_t / m.hours / l.capacity_hcfc22_t_per_h / t.capacity_times
        ),
        0
    ) as observed,
    o.tag,
    m.hcfc22_t,
    b.output_t as best_year_t,
    l.capacity_hcfc22_t_per_h * 8760 as capacity_t
from ledger_line_months as m
inner join calendar_months as c on m.month = c.month
inner join lines as l on m.line = l.line
inner join line_tags as o on m.line = o.line and o.substance = 'hcfc22'
cross join thresholds as t
left join best as b on m.line = b.line
where m.hcfc22_t is not null
