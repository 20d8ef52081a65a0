-- One row per stream, month and series of readings in which one meter follows the other exactly, with a fixed ratio or
-- a fixed difference. Two real meters vary against each other by at least 1 part in 10,000. So they can follow each
-- other exactly only where rounding hides that variation.
-- Observed: the odds against the series happening by chance, as a power of ten.
-- At stake: the error that the two meters' accuracies allow, because there is no independent second reading.
with pairs as (
    select
        h.stream_no,
        h.hour_us,
        h.flow_a,
        row_number() over by_time as hour_no,
        h.flow_a - lag(h.flow_a) over by_time as step_a,
        h.flow_b - lag(h.flow_b) over by_time as step_b,
        abs(h.flow_b / h.flow_a / lag(h.flow_b / h.flow_a) over by_time - 1) as ratio_change
    from paired_hours as h
    inner join horizon as z on h.hour_us < z.to_us
    where h.flow_a > 0 and h.flow_b > 0
    window by_time as (partition by h.stream_no order by h.hour_us)
),

in_step as (
    select
        *,
        hour_no - row_number() over (partition by stream_no order by hour_no) as run_no
    from pairs
    where least(ratio_change, abs(step_a - step_b) / flow_a) < 1e-5
),

changes as (
    select
        *,
        1 - lag(flow_a) over (partition by stream_no, run_no order by flow_a) / flow_a as gap
    from in_step
    where abs(step_a) > 1e-4 * flow_a
),

runs as (
    select
        stream_no,
        min(hour_us) as from_us,
        max(hour_us) as to_us,
        count(*) as readings,
        -- The resolution is at most the smallest gap between two values. A coarse resolution hides the variation more
        -- often.
        count(*) * -log10(1 - least(1e-4 / min(gap) filter (gap > 1e-9), 0.9)) as evidence
    from changes
    group by stream_no, run_no
    having count(*) > 5 and count(distinct flow_a) > 5
)

select
    s.stream as subject,
    min(d.day) as start_date,
    max(d.day) as end_date,
    r.evidence as observed,
    r.readings,
    s.meter_a,
    s.meter_b,
    total(d.measured_t) * (s.accuracy_a + s.accuracy_b) as at_stake_t,
    at_stake_t as overstated_t
from runs as r
inner join thresholds as t on r.evidence > t.copy_odds
inner join stream_rules as s on r.stream_no = s.stream_no
inner join ledger_stream_days as d
    on r.stream_no = d.stream_no and r.from_us < d.start_us + 86400000000 and r.to_us >= d.start_us
group by s.stream, s.meter_a, s.meter_b, s.accuracy_a, s.accuracy_b, r.from_us, r.evidence, r.readings, d.month
