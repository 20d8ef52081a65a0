-- One row per gas stream and day: its tonnes, and the quantities that their errors depend on.
-- A month's estimated tonnes are spread evenly over its missing hours.
with daily as (
    select
        stream_no,
        month,
        day,
        min(hour_us) as start_us,
        count(*) filter (flow is null) as hours_missing,
        count(*) filter (flow is null or flow + cold_flow > 0) as flow_hours,
        coalesce(exact_sum(flow), 0) as measured_flow,
        exact_sum(cold_flow) as cold_flow,
        share(exact_sum((flow + cold_flow) * weight_a), exact_sum(flow + cold_flow)) as weight_a
    from ledger_hours
    where stream_no in (select m.stream_no from meters as m)
    group by stream_no, month, day
),

-- A reading does not say when in its interval the gas passed. If the facility ran for a part of that interval, all of
-- the gas may have been destroyed. The same applies to the first and last hour of a trip, because the `running`
-- condition may not show its exact times.
trips as (
    select
        h.stream_no,
        h.day,
        h.cold_flow,
        greatest(
            max(h.hot_share) over (partition by h.stream_no, coalesce(a.span_us, b.span_us, h.hour_us)),
            max(h.hot_share) over (partition by h.stream_no order by h.hour_us rows between 1 preceding and 1 following)
        ) > 0 as ran_in_part
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.running_no is not null
    left join meter_hours as a on s.tag_no_a = a.tag_no and h.hour_us = a.hour_us
    left join meter_hours as b on s.tag_no_b = b.tag_no and h.hour_us = b.hour_us
),

part_hours as (
    select
        stream_no,
        day,
        exact_sum(cold_flow) as cold_flow
    from trips
    where ran_in_part and cold_flow > 0
    group by stream_no, day
)

select
    d.stream_no,
    m.stream,
    m.role,
    m.owner,
    d.month,
    d.day,
    d.start_us,
    d.flow_hours,
    d.measured_flow,
    d.cold_flow,
    m.concentration,
    m.t_per_flow_unit,
    m.concentration * m.t_per_flow_unit as t_per_flow,
    coalesce(d.weight_a, m.weight_a, 1) as weight_a,
    scaled(d.measured_flow, t_per_flow) as measured_t,
    scaled(d.hours_missing, m.estimated_t / m.hours_missing) as estimated_t,
    scaled(d.cold_flow, t_per_flow) as cold_t,
    scaled(coalesce(p.cold_flow, 0), t_per_flow) as part_hours_t
from daily as d
inner join ledger_stream_months as m on d.stream_no = m.stream_no and d.month = m.month
left join part_hours as p on d.stream_no = p.stream_no and d.day = p.day
