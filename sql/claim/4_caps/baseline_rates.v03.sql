-- One row per period and line with history. AM0001 v03 to v05.2 use the lowest waste rate of the three historical
-- years.
-- It is at most 0.03, or at most 0.015 if any of the three rates is unknown.
select
    p.period,
    h.line,
    h.w_history as w_min,
    cast(h.w_history_year as varchar) as w_min_from,
    case when h.unknown_rates > 0 then k.unknown_waste_rate else k.default_waste_rate end as w_default,
    least(w_default, w_min) as w_baseline
from periods as p
cross join line_history as h
cross join constants as k
