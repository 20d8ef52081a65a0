-- One row per slice and item whose emission factor is sampled. `period_factors` is the weighted mean of these.
select
    c.slice_no,
    l.period,
    l.month,
    c.start_date,
    c.end_date,
    i.item,
    c.tag,
    c.concentration as factor,
    c.sample_count,
    c.last_sample_date
from consumption_items as i
inner join concentrations as c on i.factor_tag = c.tag and c.substance = 'co2'
inner join slices as l on c.slice_no = l.slice_no
