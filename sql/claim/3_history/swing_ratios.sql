-- One row per line that made CFCs in its historical years: the tonnes of HCFC-22 that equal one tonne of CFC (eq. 7).
-- That is the ratio of the capacities, but at most the ratio of the molar masses. If no capacities are declared, it is
-- 0.
with cfcs as (
    select
        line,
        total(coalesce(cfc11_t, 0)) as cfc11_t,
        total(coalesce(cfc12_t, 0)) as cfc12_t
    from history_years
    where is_historical
    group by line
)

select
    c.line,
    l.capacity_hcfc22_t_per_h / l.capacity_cfc_t_per_h as capacity_ratio,
    k.hcfc22_g_per_mol * (c.cfc11_t / k.cfc11_g_per_mol + c.cfc12_t / k.cfc12_g_per_mol) / (c.cfc11_t + c.cfc12_t)
        as molar_ratio,
    coalesce(lower_of(capacity_ratio, molar_ratio), 0) as swing_ratio
from cfcs as c
inner join lines as l on c.line = l.line
cross join constants as k
where c.cfc11_t + c.cfc12_t > 0
