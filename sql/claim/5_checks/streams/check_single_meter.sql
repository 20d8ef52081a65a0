-- One row per range of consecutive hours in which only one of a stream's two meters has a reading. Observed: the hours.
with numbered as (
    select
        s.stream,
        h.day,
        hour_no(h.hour_us) - row_number() over (partition by h.stream_no order by h.hour_us) as run_no
    from counted_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    where s.meter_b is not null and (h.flow_a is null) <> (h.flow_b is null)
)

select
    stream as subject,
    min(day) as start_date,
    max(day) as end_date,
    count(*) as observed
from numbered
group by stream, run_no
