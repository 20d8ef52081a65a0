-- One row per window, which is a time range that has one concentration. In the ledger, the windows are the months.
-- In the claim, they are calendar months before crediting starts, and slices after that.
select
    'claim' as account,
    null as slice_no,
    min(d.day) as start_date,
    max(d.day) as end_date
from days as d
cross join site as s
where d.day < s.crediting_start
group by date_trunc('month', d.day)
union all
select
    'claim' as account,
    slice_no,
    start_date,
    end_date
from slices
union all
select
    'ledger' as account,
    null as slice_no,
    month as start_date,
    end_date
from calendar_months
