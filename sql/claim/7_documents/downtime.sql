-- One row per monitoring period, stream and range of consecutive hours with one of these states: a facility was not
-- running or had no inlet flow, a line had no output, equipment was out of service, or a stream had no reading.
with cold_hours as (
    select * from running_hours
    where running_share < 1
),

idle as (
    select
        p.monitoring_period,
        s.stream,
        h.day,
        h.hour_us,
        h.cold_flow,
        coalesce(i.is_stop, false) as in_stop,
        case
            when h.counted_flow is null then 'no_reading'
            when s.role not in ('hcfc22', 'inlet', 'voluntary_inlet') then null
            when h.cold_flow > 0 then 'not_running'
            when h.measured_flow = 0 and i.claim_share = 1 and not i.is_stop then 'out_of_service'
            when c.running_share is not null then 'not_running'
            when h.measured_flow = 0 and s.role = 'hcfc22' then 'no_output'
            when h.measured_flow = 0 then 'no_inlet'
        end as state,
        case when state = 'not_running' then 1 - c.running_share else 1 end as hours
    from counted_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    inner join slices as l on h.slice_no = l.slice_no
    inner join periods as p on l.period = p.period
    left join cold_hours as c on h.stream_no = c.stream_no and h.hour_us = c.hour_us
    left join idle_hours as i
        on
            s.owner = i.subject and h.hour_us = i.hour_us
            and i.kind = case when s.role in ('hcfc22', 'hfc23') then 'line' else 'facility' end
    where coalesce(h.measured_flow, 0) = 0 or c.running_share is not null
),

runs as (
    select
        *,
        hour_no(hour_us) - row_number() over (partition by stream, state, in_stop order by hour_us) as run_no
    from idle
    where state is not null
)

select
    monitoring_period,
    stream,
    state as kind,
    in_stop,
    min(day) as start_date,
    max(day) as end_date,
    make_timestamptz(min(hour_us)) as start_time,
    make_timestamptz(max(hour_us) + 3600000000) as end_time,
    exact_sum(hours) as hours,
    coalesce(exact_sum(cold_flow), 0) as cold_flow
from runs
group by monitoring_period, stream, state, in_stop, run_no
