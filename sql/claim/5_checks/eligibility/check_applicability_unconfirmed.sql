-- One row. Observed: how many of the five applicability conditions are not attested.
select
    'site' as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    count(a.condition) as observed,
    string_agg(a.condition, ', ' order by a.condition) as conditions
from site as s
left join applicability as a on a.attested is null
group by s.crediting_start, s.crediting_end
