-- One row per line that may be eligible and year of its history, and whether the claim depends on that year's waste
-- rate.
-- The claim depends on the output of every year. The part of a year before the crediting start is optional.
select
    y.line,
    y.year,
    coalesce(y.year >= h.first_year and y.hcfc22_t > 0, false) as uses_rate,
    uses_rate and (not y.is_part_year or y.source_row is not null) as needs_rate
from history_years as y
inner join line_eligibility as e on y.line = e.line
inner join site as s on e.year = year(s.crediting_start)
left join line_history as h on y.line = h.line
where e.eligible is not false
