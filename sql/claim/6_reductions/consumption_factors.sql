-- One row per consumption item: the t CO2 per unit of its amount, and where the edition counts that CO2.
-- Fuel follows CDM TOOL03. Electricity follows CDM TOOL05, and includes the grid's losses. Without a tag, it is in MWh.
-- From v06, electricity counts only for plasma facilities, and steam and other items do not count.
-- Before v06, everything except fuel counts as leakage.
select
    i.item,
    i.kind,
    i.per_year,
    t.amount_unit as unit,
    i.factor_tag is not null as is_sampled,
    case
        when i.kind = 'electricity'
            then coalesce(i.tco2_per_unit, k.default_tco2_per_mwh * coalesce(t.mwh_per_unit, 1))
        else coalesce(
            i.tco2_per_unit,
            i.carbon_fraction * coalesce(i.tonnes_per_unit, t.tonnes_per_unit) * k.co2_g_per_mol / k.carbon_g_per_mol,
            i.ncv_gj_per_unit * i.tco2_per_gj
        )
    end as tco2_per_unit,
    case when i.kind = 'electricity' then coalesce(i.losses, k.default_grid_losses) else 0 end as losses,
    case
        when i.kind = 'fuel' then 'project'
        when not s.from_v06 then 'leakage'
        when i.kind = 'electricity' and exists (
            select 1 from facilities as f
            where f.technology = 'plasma' and f.facility = coalesce(i.facility, f.facility)
        ) then 'project'
        else 'none'
    end as counts_as
from consumption_items as i
cross join site as s
cross join constants as k
left join tags as t on i.tag = t.tag
