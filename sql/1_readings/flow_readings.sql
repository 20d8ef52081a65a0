-- One row per reading of a total, rate or counter. A bad reading has no value; it is kept only for a rate,
-- where it ends the hold of the reading before.
select
    t.tag_no,
    epoch_us(r.time) as time_us,
    case when r.good then r.value end as value
from readings as r
inner join tags as t on r.tag = t.tag
where t.kind <> 'sample' and (r.good or t.kind = 'rate')
