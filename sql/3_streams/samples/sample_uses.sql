-- One row per sample tag, substance and conservative direction (stream_rules.sql) of the streams that use the tag.
-- `t_per_flow_unit` is the tonnes of the substance in one unit of flow, a tonne or an Nm3, when the tag reads 1.
-- Concentrations by volume are converted with the ideal gas law.
with uses as (
    select
        s.concentration_tag as tag,
        'hfc23' as substance,
        s.role,
        r.doubt
    from streams as s
    inner join stream_rules as r on s.stream_no = r.stream_no
    union all
    select
        hcfc22_concentration_tag as tag,
        'hcfc22' as substance,
        role,
        1 as doubt
    from streams
    union all
    select
        factor_tag as tag,
        'co2' as substance,
        'consumption' as role,
        1 as doubt
    from consumption_items
)

select
    u.tag,
    u.substance,
    u.doubt,
    t.kind = 'constant' as is_fixed,
    bool_or(u.substance = 'hfc23' and u.role not in ('outlet', 'vent')) as sets_claim,
    case u.substance when 'hfc23' then k.hfc23_g_per_mol else k.hcfc22_g_per_mol end
    / k.gas_l_per_mol / 1000 as pure_t_per_nm3,
    case t.basis
        when 'mass' then t.fraction_per_unit
        when 'volume' then t.fraction_per_unit * pure_t_per_nm3
        else 1e-9
    end as t_per_flow_unit,
    case when u.substance <> 'co2' then coalesce(1 / t.fraction_per_unit, pure_t_per_nm3 * 1e9) end as pure_value
from uses as u
inner join tags as t on u.tag = t.tag
cross join constants as k
group by all
