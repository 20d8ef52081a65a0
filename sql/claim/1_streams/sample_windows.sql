-- The stretches that each have one concentration: calendar months before crediting, and slices from then on.
select
    null as slice_no,
    min(d.day) as start_date,
    max(d.day) as end_date
from days as d
cross join site as s
where d.day < s.crediting_start
group by date_trunc('month', d.day)
union all
select
    slice_no,
    start_date,
    end_date
from slices
