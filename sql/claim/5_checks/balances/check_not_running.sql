-- One row per slice and inlet. Observed: the flow that passed its meters while the facility was not running.
select
    s.stream as subject,
    s.start_date,
    s.end_date,
    s.cold_flow as observed,
    s.flow_unit,
    f.running_tag,
    f.facility
from slice_streams as s
inner join facilities as f on s.owner = f.facility and s.role in ('inlet', 'voluntary_inlet')
where f.running_tag is not null
