-- One row per attested condition, and two per period. Observed: 1 if the methodology does not apply.
select
    'site' as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    cast(not a.attested as integer) as observed,
    'condition' as cause,
    a.condition
from applicability as a
cross join site as s
where a.attested is not null
union all
select
    'site' as subject,
    p.start_date,
    p.end_date,
    cast(bool_and(l.eligible is false) as integer) as observed,
    'lines' as cause,
    null as condition
from periods as p
inner join period_lines as l on p.period = l.period
group by p.start_date, p.end_date
union all
select
    'site' as subject,
    start_date,
    end_date,
    cast(regulated_fraction = 1 as integer) as observed,
    'regulation' as cause,
    null as condition
from periods
