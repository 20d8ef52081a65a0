-- One row per stop, or time out of service, and stream of its line, inlet or vent.
-- Observed: the stream's highest hour in that time, as a share of its typical hourly flow.
-- Hold-up does not count. That is the first hour, plus a few hours' worth of typical flow early in the stop. If output
-- is metered in daily batches, a batch may come one day later.
-- Hold-up only delays a fall in output. If output does not halve during or soon after a stop, the line did not stop.
-- At stake: the flow that was read, plus the highest hour's flow for each hour of the stop that has no reading and so
-- counts as 0. Flow at an inlet is not counted in a stop, so it can only overstate emissions.
with stopped as (
    select
        i.subject,
        i.from_us,
        i.to_us,
        i.declared_in,
        s.stream_no,
        c.day,
        p.read_flow as flow,
        (p.hour_us - i.from_us) / 3600000000 as hours_in,
        sum(p.read_flow) over (partition by s.stream_no, i.subject, i.from_us order by p.hour_us) as flow_so_far,
        count(*) over (partition by s.stream_no, i.subject, i.from_us) as hours_read,
        case when i.is_stop then greatest((i.to_us - i.from_us) // 3600000000 - 1 - hours_read, 0) else 0 end
            as hours_unread
    from idle_spans as i
    inner join stream_owners as o on i.subject = o.subject and i.kind = o.kind
    inner join stream_rules as s on o.stream_no = s.stream_no and s.role not in ('outlet', 'consumption')
    inner join paired_hours as p
        on s.stream_no = p.stream_no and p.hour_us - 3600000000 >= i.from_us and p.hour_us + 3600000000 <= i.to_us
    inner join clock_hours as c on p.hour_us = c.hour_us
    where i.declared_in is not null
),

usual as (
    select
        stream_no,
        quantile_disc(read_flow, 0.9) as flow,
        case
            when stream_no in (
                select s.stream_no from stream_rules as s
                inner join usual_hours as u on s.tag_no_a = u.tag_no and u.is_batched and s.role = 'hcfc22'
            ) then 24
            else 0
        end as batch_hours
    from paired_hours
    where stream_no in (select s.stream_no from stopped as s) and read_flow > 0
    group by stream_no
),

output_stops as (
    select distinct
        h.stream_no,
        h.from_us,
        h.to_us
    from stopped as h
    inner join stream_rules as s on h.stream_no = s.stream_no and s.role = 'hcfc22'
    inner join usual as u on h.stream_no = u.stream_no and u.batch_hours = 0
    where h.flow > 0 and h.hours_unread = 0
),

ran_on as (
    select
        s.stream_no,
        s.from_us
    from output_stops as s
    cross join thresholds as t
    inner join paired_hours as p
        on
            s.stream_no = p.stream_no
            and p.hour_us between s.from_us - 3600000000 and s.to_us + t.holdup_hours * 3600000000
    group by s.stream_no, s.from_us
    having min(p.read_flow) > max(p.read_flow) / 2
),

beyond_holdup as (
    select
        h.*,
        h.flow / u.flow as share_of_usual
    from stopped as h
    inner join usual as u on h.stream_no = u.stream_no
    cross join thresholds as t
    left join ran_on as r on h.stream_no = r.stream_no and h.from_us = r.from_us
    where
        h.flow > 0 and (
            r.stream_no is not null or h.hours_in >= t.holdup_hours + u.batch_hours
            or round(h.flow_so_far / u.flow, 9) > t.buffer_hours + u.batch_hours
        )
)

select
    case when s.role in ('hcfc22', 'hfc23') then 'both' else 'monitored' end as account,
    s.stream as subject,
    min(h.day) as start_date,
    max(h.day) as end_date,
    max(h.share_of_usual) as observed,
    total(h.flow * w.t_per_flow) + max(h.hours_unread * h.flow * w.t_per_flow) as tonnes,
    case when s.role like '%inlet' then 0 else tonnes end as at_stake_t,
    case when s.role like '%inlet' or s.role = 'hfc23' then tonnes end as overstated_t,
    s.meter_a,
    s.meter_b,
    max(h.flow) as highest,
    s.flow_unit,
    count(*) as hours,
    h.declared_in,
    h.subject as equipment
from beyond_holdup as h
inner join streams as s on h.stream_no = s.stream_no
cross join thresholds as t
left join stream_worths as w on h.stream_no = w.stream_no and date_trunc('month', h.day) = w.month
group by
    s.stream, s.role, s.meter_a, s.meter_b, s.flow_unit, h.subject, h.from_us, h.declared_in,
    h.share_of_usual > t.idle_flow_share
