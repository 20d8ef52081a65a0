-- One row per trip, bypass or stop: consecutive hours in which gas was not destroyed as usual, or equipment was off.
-- Each tonne is counted in one event only. Gas that leaves by a vent during a trip belongs to the trip.
with gas_hours as not materialized (
    select
        s.owner as subject,
        s.role,
        h.day,
        h.hour_us,
        h.flow,
        h.cold_flow,
        h.hot_share,
        s.running_no is not null as has_condition,
        h.is_spread,
        case when h.flow is null then e.estimated_t else scaled(h.flow, f.t_per_flow) end as gas_t,
        scaled(h.cold_flow, f.t_per_flow) as cold_t
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.role in ('inlet', 'voluntary_inlet', 'vent')
    inner join ledger_flows as f on h.stream_no = f.stream_no and h.month = f.month
    left join ledger_estimated_hours as e on h.stream_no = e.stream_no and h.hour_us = e.hour_us
),

-- Each hour in which a line, a facility or a vent is in an event, the evidence for that, and its share of the hour.
signs as (
    select
        subject,
        hour_us,
        'facility' as equipment,
        case
            when min(hot_share) < 1 then 'running condition'
            when bool_and(flow is not null and flow = 0) then 'no inlet flow'
        end as evidence,
        case when min(hot_share) < 1 then 1 - min(hot_share) else 1 end as hours,
        bool_and(has_condition and hot_share = 1) as is_running,
        total(cold_t) as bypass_t,
        bool_or(is_spread) as is_spread
    from gas_hours
    where role <> 'vent'
    group by subject, hour_us
    union all by name
    select
        subject,
        hour_us,
        'vent' as equipment,
        'vent flow' as evidence,
        1 as hours,
        gas_t as bypass_t,
        is_spread
    from gas_hours
    where role = 'vent' and coalesce(flow, gas_t) > 0
    union all by name
    select
        line as subject,
        hour_us,
        'line' as equipment,
        case when hcfc22_t = 0 then 'no output' end as evidence,
        1 as hours,
        0 as bypass_t,
        false as is_spread
    from ledger_line_hours
    where hcfc22_t = 0 or running_share < 1
),

marked as (
    select
        s.* exclude (evidence, hours),
        case when i.is_stop then 'records/stops' else s.evidence end as evidence,
        case when i.is_stop then i.ledger_share else s.hours end as hours
    from signs as s
    left join idle_hours as i on s.subject = i.subject and s.equipment = i.kind and s.hour_us = i.hour_us
    where i.is_stop or (s.evidence is not null and (i.hour_us is null or s.bypass_t > 0))
),

-- The whole site, on the days with an event. The gas of a line that vents is never meant for a facility.
event_days as (
    select distinct c.day
    from calendar_hours as c
    where c.hour_us in (
        select m.hour_us from marked as m
        where m.equipment <> 'line'
    )
),

site_gas as (
    select
        h.day,
        h.hour_us,
        case when l.destination <> 'vent' then h.generated_t else 0 end as generated_t,
        0 as inlet_t,
        0 as cold_t,
        0 as vent_t
    from ledger_line_hours as h
    inner join lines as l on h.line = l.line
    union all
    select
        day,
        hour_us,
        0 as generated_t,
        case when role <> 'vent' then gas_t else 0 end as inlet_t,
        cold_t,
        case when role = 'vent' then gas_t else 0 end as vent_t
    from gas_hours
),

site_hours as (
    select
        day,
        hour_us,
        total(generated_t) as generated_t,
        total(generated_t - inlet_t - cold_t) as left_t,
        total(vent_t) as vent_t
    from site_gas
    where day in (select e.day from event_days as e)
    group by day, hour_us
),

tanks as (
    select count(*) > 0 as has_tanks from storage_tags
),

-- `lost_t` is gas that reached no inlet meter. A small difference is the meters' error, and is not counted.
-- Storage took the part of it that the day's balance shows as stored. Metered vent gas was certainly not stored.
-- That balance is net of `drawn_t`: gas that the tanks gave back in the day's other hours, as they do after a trip.
losses as (
    select
        h.hour_us,
        h.generated_t,
        h.vent_t,
        case when h.left_t <= k.ledger_estimate_accuracy * h.generated_t then 0 else h.left_t end as lost_t,
        lower_of(lost_t, h.vent_t) as vented_t,
        case
            when t.has_tanks and -h.left_t > k.ledger_estimate_accuracy * h.generated_t then -h.left_t
            else 0
        end as drawn_t,
        d.stored_t + cast(sum(exact(drawn_t)) over its_day as double) as day_filled_t,
        cast(sum(exact(lost_t)) over its_day as double) as day_lost_t,
        cast(sum(exact(h.left_t)) over its_day as double) as day_left_t,
        least(
            lost_t - vented_t,
            lost_t * greatest(least(day_filled_t, d.stored_t - day_left_t + day_lost_t) / nullif(day_lost_t, 0), 0)
        ) as stored_t
    from site_hours as h
    inner join ledger_storage_days as d on h.day = d.day
    cross join constants as k
    cross join tanks as t
    window its_day as (partition by h.day)
),

-- Facilities that are off in the same hour share its loss.
shared as (
    select
        m.*,
        l.generated_t,
        case when m.equipment = 'facility' then m.hours else 0 end as hours_off,
        cast(sum(exact(hours_off)) over (partition by m.hour_us) as double) as all_hours_off,
        scaled(coalesce(share(hours_off, all_hours_off), 0), l.stored_t) as stored_t,
        case
            when m.equipment = 'facility'
                then m.bypass_t + scaled(hours_off / all_hours_off, l.lost_t - l.stored_t)
            when m.equipment = 'vent' and all_hours_off > 0 then scaled(m.bypass_t, 1 - l.vented_t / l.vent_t)
            else m.bypass_t
        end as emitted_t,
        hour_no(m.hour_us) - row_number() over (partition by m.subject, m.equipment, m.evidence order by m.hour_us)
            as run_no
    from marked as m
    left join losses as l on m.hour_us = l.hour_us and m.equipment <> 'line'
),

events as (
    select
        subject,
        equipment,
        evidence,
        case
            when evidence = 'records/stops' or equipment = 'line' then 'stop'
            when equipment = 'vent' then 'bypass'
            -- With no gas to destroy, a facility that is off has not tripped.
            when total(generated_t) = 0 and total(bypass_t) = 0 then 'stop'
            when bool_and(is_running) then 'bypass'
            else 'trip'
        end as kind,
        min(hour_us) as first_us,
        max(hour_us) as last_us,
        exact_sum(hours) as hours,
        total(generated_t) as generated_t,
        total(bypass_t) as bypass_t,
        total(stored_t) as stored_t,
        total(emitted_t) as emitted_t,
        bool_or(is_spread) as is_spread
    from shared
    group by subject, equipment, evidence, run_no
    -- A facility that runs while there is no gas is not an event.
    having not (kind = 'stop' and evidence = 'no inlet flow' and bool_and(is_running))
)

select
    e.* exclude (first_us, last_us),  -- noqa: RF02
    f.day as start_date,
    l.day as end_date,
    make_timestamptz(greatest(e.first_us, min(s.from_us))) as start_time,
    make_timestamptz(least(l.hour_end_us, max(s.to_us))) as end_time,
    string_agg(s.reason, '; ' order by s.from_us, s.source_row) as reason
from events as e
inner join clock_hours as f on e.first_us = f.hour_us
inner join clock_hours as l on e.last_us = l.hour_us
left join stops as s
    on e.evidence = 'records/stops' and e.subject = s.subject and e.first_us < s.to_us and l.hour_end_us > s.from_us
group by
    e.subject, e.equipment, e.evidence, e.kind, e.hours, e.generated_t, e.bypass_t, e.stored_t, e.emitted_t,
    e.is_spread, e.first_us, f.day, l.day, l.hour_end_us
