-- One row per period. An unwaived error blocks the first period that ends on or after its start, and all later ones.
select
    p.period,
    case
        when exists (
            select 1 from findings as f
            where f.in_claim and f.severity = 'error' and not f.waived and f.start_date <= p.end_date
        ) then 'blocked'
        when p.is_open then 'open'
        else 'complete'
    end as status
from periods as p
