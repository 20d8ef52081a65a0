-- Three rows per row of records/history. They compare its output and its waste rate with the line's highest in any
-- other year, and its output with the line's capacity. Observed: the figure, in multiples of the highest plausible
-- value.
-- A figure can raise a claim only if it is too high, and only in a year that the claim depends on.
with years as (
    select
        h.line,
        h.year,
        h.source_file,
        h.source_row,
        r.waste_rate,
        h.hcfc22_t + coalesce(h.cfc11_t, 0) + coalesce(h.cfc12_t, 0) as output_t,
        h.hcfc22_t / l.capacity_hcfc22_t_per_h
        + (coalesce(h.cfc11_t, 0) + coalesce(h.cfc12_t, 0)) / l.capacity_cfc_t_per_h as hours
    from history as h
    inner join recorded_rates as r on h.line = r.line and h.year = r.year
    inner join lines as l on h.line = l.line
),

others as (
    select
        line,
        year,
        output_t,
        waste_rate
    from years
    union all
    select
        line,
        year,
        hcfc22_t as output_t,
        share(generated_t, hcfc22_t) as waste_rate
    from ledger_line_shares
    where source like 'meters%'
    union all
    -- The line's present output can confirm a historical output, but it says nothing about a historical waste rate.
    select
        line,
        null as year,
        hcfc22_t / hours * 8760 as output_t,
        null as waste_rate
    from ledger_line_months
    where hours >= 168
),

compared as (
    select
        y.line,
        y.year,
        y.source_file,
        y.source_row,
        unnest(['output', 'waste rate', 'hours at capacity']) as figure,
        unnest([y.output_t, y.waste_rate, y.hours]) as value,
        unnest([
            case when count(distinct o.year) >= 2 then max(o.output_t) end,
            case when count(o.waste_rate) >= 2 then max(o.waste_rate) end,
            8784
        ]) as highest,
        unnest([t.outlier_year_times, t.outlier_year_times, t.capacity_times]) as allowed_times
    from years as y
    cross join thresholds as t
    left join others as o on y.line = o.line and y.year is distinct from o.year
    group by
        y.line, y.year, y.source_file, y.source_row, y.output_t, y.waste_rate, y.hours,
        t.outlier_year_times, t.capacity_times
)

select
    c.line as subject,
    make_date(c.year, 1, 1) as start_date,
    make_date(c.year, 12, 31) as end_date,
    c.value / c.highest / c.allowed_times as observed,
    case
        when n.uses_rate and (c.figure = 'waste rate' or y.is_historical) then 'both'
        else 'ledger'
    end as account,
    c.year,
    c.source_file,
    c.source_row,
    c.figure,
    c.value,
    c.highest
from compared as c
left join needed_years as n on c.line = n.line and c.year = n.year
left join history_years as y on c.line = y.line and c.year = y.year
where c.highest > 0 and c.value is not null
