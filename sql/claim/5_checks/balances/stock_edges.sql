-- One row per tank and instant at which its stock affects the claim: the crediting start, and from v06 each rise in
-- GWP.
select
    t.tag,
    l.start_date as day,
    l.start_us as edge_us,
    l.slice_no = 1 as is_start,
    earlier.time_us as earlier_us,
    later.time_us as later_us,
    later.stock_t as later_stock_t
from periods as p
inner join slices as l on p.start_date = l.start_date
cross join site as s
cross join storage_tags as t
asof left join tank_readings as earlier on t.tag = earlier.tag and l.start_us >= earlier.time_us
asof left join tank_readings as later on t.tag = later.tag and l.start_us <= later.time_us
where l.slice_no = 1 or (s.from_v06 and p.gwp > p.gwp_day_before)
