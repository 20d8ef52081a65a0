-- One row per gas stream, once a period has begun. Observed: 1 if its concentration is a constant in site.yml.
-- A stack or a vent whose meter measures HFC-23 itself is left out. Its constant is 100%, which has no error.
select
    m.stream as subject,
    s.crediting_start as start_date,
    s.claim_through as end_date,
    cast(t.kind = 'constant' as integer) as observed,
    t.tag
from streams as m
inner join tags as t on m.concentration_tag = t.tag
inner join site as s on s.claim_through >= s.crediting_start
where m.role not in ('outlet', 'vent') or t.accuracy is distinct from 0
