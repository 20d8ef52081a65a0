-- The rows of `interventions` that are about readings. An intervention that changed no figure has one row, with 0 t.
-- noqa: disable=AM04,AM07
with moved as (
    select * from moved_by_hours
    union all by name
    select * from moved_by_samples
)

select
    s.kind,
    s.source_file,
    s.source_row,
    coalesce(m.subject, 'site') as subject,
    coalesce(m.start_date, s.start_date) as start_date,
    coalesce(m.end_date, least(s.end_date, site.through)) as end_date,
    m.change,
    m.unit,
    case when m.subject is null then 0 else m.moved_t end as moved_t,
    s.reason,
    s.approved_by
from intervention_sources as s
cross join site
left join moved as m on s.intervention_no = m.intervention_no
where coalesce(m.start_date, s.start_date) <= site.through
