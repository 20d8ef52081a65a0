-- One row per period that site.yml does not declare. Observed: 1 if the last declared one was under a regulation.
with last_declared as (
    select
        p.period,
        p.regulated_fraction > 0 or p.period in (select a.period from period_allowances as a) as is_regulated
    from periods as p
    where p.is_declared
    qualify row_number() over (order by p.period_no desc) = 1
)

select
    'site' as subject,
    p.start_date,
    p.end_date,
    cast(d.is_regulated as integer) as observed,
    d.period as regulated_period
from periods as p
cross join last_declared as d
where not p.is_declared
