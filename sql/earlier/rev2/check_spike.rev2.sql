-- In revision 2, a spike on an inlet meter affected only the ledger if the other meter had any reading on that day,
-- even if it had none in that hour.
-- One row per meter and range of days with an hour far above its typical hourly flow. The other days have one row per
-- meter and year. Observed: the highest hour, in multiples of the typical hourly flow.
-- The claim uses the lower of two inlet meters, so a spike on one of them affects only the ledger.
-- At stake: all that the meter shows in the hours above the threshold.
with days as (
    select
        d.tag_no,
        d.day,
        d.highest,
        u.usual_peak as usual,
        d.highest / u.usual_peak as times_usual,
        round(times_usual, 9) > t.spike_times as is_spike
    from tag_days as d
    inner join usual_hours as u on d.tag_no = u.tag_no and date_trunc('month', d.day) = u.month
    inner join tag_uses as s on d.tag_no = s.tag_no and s.role <> 'outlet'
    cross join thresholds as t
    where u.usual is not null
),

runs as (
    select
        d.*,
        s.stream_no,
        s.flow_per_unit,
        case
            when s.role not in ('inlet', 'voluntary_inlet') then 'both'
            when twin.is_spike is false then 'ledger'
            else 'monitored'
        end as account,
        case
            when d.is_spike
                then d.day - cast(row_number() over (partition by d.tag_no, d.is_spike order by d.day) as integer)
            else make_date(year(d.day), 1, 1)
        end as run_no
    from days as d
    inner join tag_uses as s on d.tag_no = s.tag_no
    left join days as twin on s.twin_no = twin.tag_no and d.day = twin.day
),

spike_days as (
    select
        r.tag_no,
        r.stream_no,
        r.day,
        w.high_flatters,
        w.doubt,
        sum(h.amount order by h.hour_us) * r.flow_per_unit * w.t_per_flow as tonnes
    from runs as r
    inner join clock_hours as c on r.day = c.day
    inner join meter_hours as h on r.tag_no = h.tag_no and c.hour_us = h.hour_us
    inner join stream_worths as w on r.stream_no = w.stream_no and date_trunc('month', r.day) = w.month
    cross join thresholds as t
    where r.is_spike and h.amount > t.spike_times * r.usual
    group by r.tag_no, r.stream_no, r.day, r.flow_per_unit, w.t_per_flow, w.high_flatters, w.doubt
),

worst as (
    select
        r.tag_no,
        r.account,
        r.is_spike,
        min(r.day) as start_date,
        max(r.day) as end_date,
        max((r.times_usual, r.day, r.highest, r.usual)) as peak,
        total(case when not d.high_flatters then 0 else d.tonnes end) as at_stake_t,
        total(case when d.doubt < 0 then 0 else d.tonnes end) as overstated_t
    from runs as r
    left join spike_days as d on r.tag_no = d.tag_no and r.stream_no = d.stream_no and r.day = d.day
    group by r.tag_no, r.account, r.is_spike, r.run_no
),

peak_hours as (
    select
        w.tag_no,
        c.day,
        min(c.hour_us) as hour_us
    from worst as w
    inner join clock_hours as c on w.peak[2] = c.day
    inner join meter_hours as h on w.tag_no = h.tag_no and c.hour_us = h.hour_us and w.peak[3] = h.amount
    where w.is_spike
    group by w.tag_no, c.day
)

select
    w.account,
    t.tag as subject,
    w.start_date,
    w.end_date,
    w.peak[1] as observed,
    w.at_stake_t,
    w.overstated_t,
    observed >= limits.gross_times as is_gross,
    strftime(make_timestamp(p.hour_us + z.offset_us), '%Y-%m-%d %H:%M') as time,
    w.peak[3] as highest,
    w.peak[4] as usual,
    t.amount_unit,
    t.kind
from worst as w
inner join tags as t on w.tag_no = t.tag_no
cross join thresholds as limits
left join peak_hours as p on w.tag_no = p.tag_no and w.peak[2] = p.day
left join zone_offsets as z on p.hour_us >= z.from_us and p.hour_us < z.to_us
