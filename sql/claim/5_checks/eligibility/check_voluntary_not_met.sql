-- One row per voluntary period and condition. Observed: 1 if it is not met.
select
    'site' as subject,
    p.start_date,
    p.end_date,
    cast(not c.is_met as integer) as observed,
    c.condition_no as about,
    c.condition_no,
    c.condition,
    c.actual,
    c.required
from voluntary_conditions as c
inner join periods as p on c.period = p.period
