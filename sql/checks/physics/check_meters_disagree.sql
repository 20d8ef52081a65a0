-- One row per stream and range of days on which its two meters differ by far more than the instruments explain.
-- Observed: the difference as a share of the day's flow, in multiples of its threshold. A difference that lasts a week
-- has a lower threshold. If one meter reads twice the other for a week, that is a gross error in the units.
-- One of the two meters is assumed to be right. The ledger's mean is then wrong by half the difference, in either
-- direction.
-- The claim uses the more conservative meter. If that is the meter whose ratio to the related flow has changed, the
-- fault can only lower the claim. Otherwise that meter has no second reading to confirm it, and its accuracy is at
-- stake.
with gaps as (
    select
        d.*,
        times(d.gap_flow, d.day_flow) as gap,
        greatest(t.lasting_gap_share, times(d.explained_flow, d.day_flow)) as lasting_limit,
        greatest(t.gross_gap_share, lasting_limit) as gross_limit,
        d.gap_flow * w.t_per_flow as gap_t,
        w.doubt > 0 and w.high_flatters as hides_low_rate,
        w.doubt,
        case when w.doubt > 0 then greatest(d.flow_a, d.flow_b) else least(d.flow_a, d.flow_b) end as taken_flow,
        taken_flow * w.t_per_flow as taken_t,
        -- This uses the day's own flow, so that a day at low load does not end the range or look like a day without a
        -- fault.
        d.gap_flow > greatest(t.lasting_gap_share * greatest(d.flow_a, d.flow_b), d.explained_flow) as is_wide
    from twin_days as d
    cross join thresholds as t
    left join stream_worths as w on d.stream_no = w.stream_no and date_trunc('month', d.day) = w.month
),

-- The related flow of a line's gas is its output. That of an inlet is the gas of all lines.
followed as (
    select
        s.stream_no,
        h.day,
        exact_sum(case when s.role = 'hfc23' then h.hcfc22_t else h.generated_t end) as followed_t
    from stream_rules as s
    inner join ledger_line_hours as h on s.generating_line is null or s.generating_line = h.line
    semi join gaps as g on s.stream_no = g.stream_no and g.is_wide
    group by s.stream_no, h.day
),

runs as (
    select
        g.*,
        f.followed_t * median(case when not g.is_wide and g.taken_flow > 0 then share(g.taken_flow, f.followed_t) end)
            over (partition by g.stream_no) as expected_flow,
        g.day - cast(row_number() over (partition by g.account, g.stream_no, g.is_wide order by g.day) as integer)
            as run_no
    from gaps as g
    left join followed as f on g.stream_no = f.stream_no and g.day = f.day
    qualify g.is_wide
)

select
    r.account,
    s.stream as subject,
    min(r.day) as start_date,
    max(r.day) as end_date,
    count(*) as days,
    case when days >= 7 then max(r.gap / r.lasting_limit) else max(r.gap / r.gross_limit) end as observed,
    total(r.gap_t) / 2 as at_stake_t,
    total(r.gap_t) / 2 as overstated_t,
    case
        when bool_or(r.hides_low_rate) then total(r.gap_t)
        when total(r.doubt * (r.taken_flow - r.expected_flow)) > total(r.gap_flow) / 2 then 0
        else total(r.taken_t) * greatest(m.accuracy_a, m.accuracy_b)
    end as claim_stake_t,
    exact_sum(r.flow_a) as total_a,
    exact_sum(r.flow_b) as total_b,
    share(greatest(total_a, total_b), least(total_a, total_b)) >= case when days >= 7 then 2 else t.gross_times end
        as is_gross,
    s.meter_a,
    s.meter_b,
    s.flow_unit
from runs as r
inner join streams as s on r.stream_no = s.stream_no
inner join stream_rules as m on r.stream_no = m.stream_no
cross join thresholds as t
group by r.account, s.stream, s.meter_a, s.meter_b, s.flow_unit, m.accuracy_a, m.accuracy_b, r.run_no, t.gross_times
