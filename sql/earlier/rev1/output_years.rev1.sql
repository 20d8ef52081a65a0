-- Revision 1 did not count a line as running in a year for which it had too few hours to give a figure.
with parts as (
    select
        line,
        year,
        hcfc22_t,
        hcfc22_t + coalesce(cfc11_t, 0) + coalesce(cfc12_t, 0) as output_t
    from history_years
    union all
    select
        owner as line,
        year(month) as year,
        amount as hcfc22_t,
        amount as output_t
    from slice_streams
    where role = 'hcfc22'
    union all
    select
        h.line,
        year(h.day) as year,
        0 as hcfc22_t,
        h.amount_t as output_t
    from line_hours as h
    cross join site as s
    where h.day between s.crediting_start and s.claim_through and h.substance in ('cfc11', 'cfc12')
)

select
    line,
    cast(year as integer) as year,
    total(hcfc22_t) as hcfc22_t,
    total(output_t) as output_t
from parts
group by line, year
