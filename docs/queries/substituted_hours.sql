-- One row per range of consecutive hours in which a stream has no reading, with the flow that the claim counted for
-- them.
with missing as (
    select
        stream,
        hour,
        counted_flow,
        flow_unit,
        epoch_ms(hour) // 3600000 - row_number() over (partition by stream order by hour) as run_no
    from stream_hours
    where status = 'substituted'
)

select
    stream,
    min(hour) as first_hour,
    max(hour) as last_hour,
    count(*) as hours,
    sum(counted_flow) as counted_flow,
    flow_unit
from missing
group by stream, flow_unit, run_no
order by first_hour, stream
