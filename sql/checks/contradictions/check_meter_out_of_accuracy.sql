-- One row per HFC-23 meter and month between a calibration that it failed and the calibration before that.
-- Observed: the error that was found, in multiples of the meter's accuracy.
-- The ledger uses the readings as they are. So at stake is that error × the meter's part of the stream. Certificates do
-- not agree on the sign of an error, so it may point either way.
-- If the stream's other meter passed, it shows when this one went wrong. Each day's error is then at most the
-- difference between their mean and the good meter.
with visits as (
    select
        tag,
        date,
        max(abs(error)) as error,
        coalesce(lag(date) over (partition by tag order by date), date '0001-01-01') as previous_date
    from calibrations
    group by tag, date
),

failed as (
    select
        v.tag,
        v.date,
        v.error,
        a.accuracy,
        s.stream_no,
        m.tag = s.meter_a as is_a,
        d.month,
        d.day,
        d.t_per_flow,
        (d.measured_t + d.cold_t) * v.error * case when is_a then d.weight_a else 1 - d.weight_a end as certified_t
    from visits as v
    inner join meter_accuracies as a on v.tag = a.part and v.error > a.accuracy
    inner join meters as m on a.tag = m.tag
    inner join streams as s on m.stream_no = s.stream_no
    inner join ledger_stream_days as d
        on
            m.stream_no = d.stream_no and v.previous_date <= d.day and v.date > d.day
            and a.from_us <= d.start_us and a.to_us > d.start_us
    -- If records/adjustments has already adjusted the readings, the certificate no longer contradicts them.
    anti join adjustments as j on v.tag = j.tag and d.start_us >= j.from_us and d.start_us < j.to_us
),

beside_a_twin as (
    select
        f.stream_no,
        c.day,
        abs(exact_sum(h.flow_a - h.flow_b)) / 2 as difference
    from (select distinct g.stream_no, g.day, g.is_a from failed as g) as f  -- noqa: LT09,ST05
    inner join clock_hours as c on f.day = c.day
    inner join paired_hours as h on f.stream_no = h.stream_no and c.hour_us = h.hour_us
    group by f.stream_no, c.day
    having count(distinct f.is_a) = 1 and count(h.flow_a) = count(h.flow_b)
)

select
    f.tag as subject,
    min(f.day) as start_date,
    max(f.day) as end_date,
    f.date as calibrated_on,
    f.error,
    max(f.accuracy) as accuracy,
    least(times(f.error, max(f.accuracy)), 1e6) as observed,
    total(least(f.certified_t, t.difference * f.t_per_flow)) as at_stake_t,
    at_stake_t as overstated_t
from failed as f
left join beside_a_twin as t on f.stream_no = t.stream_no and f.day = t.day
group by f.tag, f.date, f.error, f.month
