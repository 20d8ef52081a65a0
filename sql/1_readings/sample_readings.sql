-- One row per good reading of a concentration or a tank's stock.
select
    r.tag,
    r.value,
    r.source_file,
    r.source_row,
    epoch_us(r.time) as time_us
from readings as r
inner join tags as t on r.tag = t.tag
where t.kind = 'sample' and r.good
