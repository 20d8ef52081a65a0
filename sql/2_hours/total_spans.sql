-- One row per good total: its interval, over which it is spread evenly.
-- Days and months follow the local calendar. Where intervals overlap, the time counts once.
with totals as (
    select
        p.tag_no,
        p.time_us,
        p.value,
        t.interval_us,
        case t.stamp when 'start' then 1 else -1 end as direction,
        to_months(t.interval_months * direction) + to_days(t.interval_days * direction) as calendar_step
    from flow_points as p
    inner join tags as t on p.tag_no = t.tag_no
    where p.kind = 'total'
),

on_calendar as (
    select
        t.*,
        epoch_us(make_timestamp(t.time_us + z.offset_us) + t.calendar_step) as other_local_us
    from totals as t
    asof join zone_offsets as z on t.time_us >= z.from_us
    where t.interval_us = 0
),

intervals as (
    select
        c.tag_no,
        c.time_us,
        c.value,
        c.direction,
        abs(c.other_local_us - z.offset_us - c.time_us) as length_us
    from on_calendar as c
    asof join zone_offsets as z on c.other_local_us >= z.local_from_us
    union all
    select
        tag_no,
        time_us,
        value,
        direction,
        interval_us as length_us
    from totals
    where interval_us > 0
),

trimmed as (
    select
        *,
        least(
            length_us, abs(lead(time_us) over (partition by tag_no order by time_us * direction) - time_us)
        ) as own_us
    from intervals
)

select
    tag_no,
    least(time_us, time_us + direction * own_us) as from_us,
    greatest(time_us, time_us + direction * own_us) as to_us,
    greatest(value, 0) / length_us as from_flow,
    from_flow as to_flow,
    case
        -- Room for a stamp that jitters, or a shift that a clock change shortens.
        when length_us - own_us > least(length_us / 4, 3600000000) then cast('overlap' as fault)
        when value < 0 then cast('negative' as fault)
    end as fault
from trimmed
