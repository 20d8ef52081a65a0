-- One row per range of days on which a line's gas is too low for its output. The other days have one row per line and
-- year.
-- Observed: the share by which the ratio of gas to output is below its typical value. That value is the lower of two
-- medians: of the 15 days before, and of the 15 days after. So a process improvement, which lowers the ratio
-- permanently, is not a dip.
-- The first or last day of the readings could be the start of such an improvement. It counts only if almost no gas is
-- left, and the same applies to a single hour. A day with little output has less weight.
-- At stake: the missing gas, plus the share by which a waste rate normally varies.
with sided as (
    select
        *,
        median(flow / hcfc22_t) over earlier_days as earlier,
        median(flow / hcfc22_t) over later_days as later,
        median(hcfc22_t) over (partition by line) as usual_t,
        median(hcfc22_t / hours) over (partition by line) as usual_t_per_h
    from line_ratios
    window
        earlier_days as (partition by line order by day, last_day rows between 15 preceding and 1 preceding),
        later_days as (partition by line order by day, last_day rows between 1 following and 15 following)
),

judged as (
    select
        s.*,
        least(s.earlier, s.later) as usual,
        1 - s.flow / s.hcfc22_t / usual as day_short,
        1 - s.leanest[1] / usual as hour_short,
        greatest(
            case
                when day_short > 0.9 or s.earlier + s.later is not null
                    then day_short * least(2 * s.hcfc22_t / s.usual_t, 1)
            end,
            case when hour_short > 0.9 and -2 * s.leanest[2] > s.usual_t_per_h then hour_short end,
            0
        ) as short,
        round(short, 9) > t.dip_share as is_dip
    from sided as s
    cross join thresholds as t
),

runs as (
    select
        *,
        case
            when is_dip
                then
                    row_number() over (partition by line order by day, last_day)
                    - row_number() over (partition by line, is_dip order by day, last_day)
            else year(day)
        end as run_no
    from judged
)

select
    s.stream as subject,
    min(r.day) as start_date,
    max(r.last_day) as end_date,
    max(r.short) as observed,
    total(w.t_per_flow * (1 + k.ledger_estimate_accuracy) * greatest(
        r.usual * r.hcfc22_t - r.flow,
        (r.leanest[1] - r.usual) * r.leanest[2],
        case when r.hour_short > 0.9 then r.flow / r.hours end,
        0
    )) as at_stake_t,
    s.meter_a,
    s.meter_b,
    r.line
from runs as r
inner join streams as s on r.stream_no = s.stream_no
cross join constants as k
left join stream_worths as w on r.stream_no = w.stream_no and date_trunc('month', r.day) = w.month
group by s.stream, s.meter_a, s.meter_b, r.line, r.is_dip, r.run_no
