-- One row per period and item whose emission factor is sampled.
-- The factor is the mean of the slices' factors, weighted by what was consumed in each slice.
select
    s.period,
    i.item,
    coalesce(
        share(total(case when s.amount = 0 then 0 else s.amount * c.concentration end), total(s.amount)),
        case when total(s.amount) = 0 then 0 end
    ) * i.factor_scale as tco2_per_unit
from consumption_items as i
inner join slice_streams as s on i.item = s.stream and s.role = 'consumption'
inner join concentrations as c on s.slice_no = c.slice_no and i.factor_tag = c.tag and c.substance = 'co2'
group by s.period, i.item, i.factor_scale
