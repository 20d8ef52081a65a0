-- One row per line and historical year: its HCFC-22 plus the HCFC-22 equivalent of its CFCs (the bracket in eq. 7).
select
    y.line,
    y.year,
    y.waste_rate,
    y.hcfc22_t + (coalesce(y.cfc11_t, 0) + coalesce(y.cfc12_t, 0)) * coalesce(r.swing_ratio, 0) as equivalent_t
from history_years as y
left join swing_ratios as r on y.line = r.line
where y.is_historical
