-- One row per row of `tank_stocks` that was read as a level.
select
    k.day,
    k.tag,
    i.tag_no,
    i.unit,
    max(v.reading) as level
from tank_stocks as k
inner join sample_values as v on k.tag = v.tag and epoch_us(k.read_at) = v.time_us
inner join instruments as i on v.tag = i.tag and v.time_us >= i.from_us and v.time_us < i.to_us
semi join tank_levels as t on i.tag_no = t.tag_no
group by k.day, k.tag, i.tag_no, i.unit
