-- One row per good total, with the interval over which it is spread evenly. Days and months follow the local calendar.
-- Where two intervals overlap, that time counts once.
-- If a meter is replaced within an interval of more than an hour, its whole total belongs to its own part of that
-- interval. For example, if it is replaced at noon, each meter's daily total covers only its own half of the day.
with totals as (
    select
        p.tag_no,
        p.time_us,
        p.value,
        t.interval_us,
        t.interval_months,
        t.stamp,
        case t.stamp when 'end' then -1 else 1 end as direction,
        to_months(t.interval_months * direction) + to_days(t.interval_days * direction) as calendar_step
    from flow_points as p
    inner join instruments as t on p.tag_no = t.tag_no
    where p.kind = 'total'
),

on_calendar as (
    select
        t.*,
        make_timestamp(t.time_us + z.offset_us) as local_time,
        date_trunc('day', local_time) as midnight,
        case
            when t.stamp = 'within' and t.interval_months > 0
                then time_bucket(to_months(t.interval_months), local_time)
            when t.stamp = 'within' then midnight
            when m.day_start_us is not null then midnight
            else local_time
        end as own_local_time,
        epoch_us(own_local_time) as own_local_us,
        epoch_us(own_local_time + t.calendar_step) as other_local_us
    from totals as t
    asof join zone_offsets as z on t.time_us >= z.from_us
    left join skipped_midnights as m on t.time_us = m.day_start_us
    where t.interval_us = 0
),

intervals as (
    select
        c.tag_no,
        c.time_us,
        c.value,
        c.direction,
        case when c.stamp = 'within' then c.own_local_us - own.offset_us else c.time_us end as edge_us,
        abs(c.other_local_us - other.offset_us - edge_us) as length_us
    from on_calendar as c
    asof join zone_offsets as own on c.own_local_us >= own.local_from_us
    asof join zone_offsets as other on c.other_local_us >= other.local_from_us
    union all
    select
        tag_no,
        time_us,
        value,
        direction,
        time_us as edge_us,
        interval_us as length_us
    from totals
    where interval_us > 0
),

trimmed as (
    select
        *,
        least(
            length_us, abs(lead(edge_us) over (partition by tag_no order by time_us * direction) - edge_us)
        ) as own_us
    from intervals
)

select
    t.serves_no as tag_no,
    greatest(least(s.edge_us, s.edge_us + s.direction * s.own_us), t.from_us) as from_us,
    least(greatest(s.edge_us, s.edge_us + s.direction * s.own_us), t.to_us) as to_us,
    greatest(s.value, 0) * t.scale / case
        when s.length_us <= 3600000000 then s.length_us
        else
            least(greatest(s.edge_us, s.edge_us + s.direction * s.length_us), t.to_us)
            - greatest(least(s.edge_us, s.edge_us + s.direction * s.length_us), t.from_us)
    end as from_flow,
    from_flow as to_flow,
    case
        -- A small overlap is allowed, because time stamps vary a little and a clock change can shorten a shift.
        when s.length_us - s.own_us > least(s.length_us / 4, 3600000000) then cast('overlap' as fault)
        when s.value < 0 then cast('negative' as fault)
    end as fault
from trimmed as s
inner join instruments as t on s.tag_no = t.tag_no
