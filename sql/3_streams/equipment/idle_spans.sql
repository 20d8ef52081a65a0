-- One row per time range in which a line, a facility or a vent is idle: a stop, or time out of service.
-- In the claim, a line or facility does not count as idle only because its readings have not begun.
select
    s.subject,
    e.kind,
    s.from_us,
    s.to_us,
    true as is_stop,
    true as in_claim,
    format('{} row {}', s.source_file, s.source_row) as declared_in
from stops as s
inner join equipment as e on s.subject = e.subject and e.kind <> 'vent'
union all
select
    subject,
    kind,
    -end_of_time() as from_us,
    service_spans.from_us as to_us,
    false as is_stop,
    has_declared_start or kind = 'vent' as in_claim,
    case when has_declared_start then 'its `in_service`' end as declared_in
from service_spans
union all
select
    subject,
    kind,
    service_spans.to_us as from_us,
    end_of_time() as to_us,
    false as is_stop,
    true as in_claim,
    'its `in_service`' as declared_in
from service_spans
where service_spans.to_us < end_of_time()
