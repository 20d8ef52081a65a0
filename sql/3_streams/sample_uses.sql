-- One row per tag and substance that a stream is sampled for, with the tonnes that one unit of the tag
-- puts in one unit of flow (a tonne or an Nm3). Shares by volume use the ideal gas.
with uses as (
    select
        concentration_tag as tag,
        'hfc23' as substance,
        role
    from streams
    union all
    select
        hcfc22_concentration_tag as tag,
        'hcfc22' as substance,
        role
    from streams
)

select
    u.tag,
    u.substance,
    bool_or(u.substance = 'hfc23' and u.role <> 'outlet') as sets_claim,
    case u.substance when 'hfc23' then k.hfc23_g_per_mol else k.hcfc22_g_per_mol end
    / k.gas_l_per_mol / 1000 as pure_t_per_nm3,
    case t.basis
        when 'mass' then t.fraction_per_unit
        when 'volume' then t.fraction_per_unit * pure_t_per_nm3
        else 1e-9
    end as t_per_flow_unit,
    coalesce(1 / t.fraction_per_unit, pure_t_per_nm3 * 1e9) as pure_value
from uses as u
inner join tags as t on u.tag = t.tag
cross join constants as k
group by all
