-- One row per stretch of hours in which a facility had no inlet flow, a line no output, or a stream no reading.
-- Parameters: the reporting periods, the inlet streams, the HCFC-22 streams.
with idle as (
    select
        stream,
        epoch_us(hour) as hour_us,
        case
            when status = 'substituted' then 'no_reading'
            when list_contains($2, stream) then 'no_inlet'
            when list_contains($3, stream) then 'no_output'
        end as kind
    from stream_hours
    where period in (select unnest($1)) and (status = 'substituted' or measured_flow = 0)
),

runs as (
    select
        *,
        hour_us // 3600000000 - row_number() over (partition by stream, kind order by hour_us) as run_no
    from idle
    where kind is not null
)

select
    kind,
    stream,
    min(hour_us) as from_us,
    max(hour_us) + 3600000000 as to_us,
    count(*) as hours
from runs
group by kind, stream, run_no
order by from_us, stream
