-- One row per tank that has been read and start or end of a month or year: how far its stock may be wrong, in tonnes.
-- `gain_error_t` is systematic, so most of it cancels between the start and the end.
-- `reading_error_t` applies to that one instant. It is the gauge's error as a share of its span, plus the change in
-- stock since the reading. The stock may have kept changing at its last rate, or may have taken the month's unaccounted
-- gas for that time.
-- No later reading is used, so the bounds of a year that has ended do not change.
with paces as (
    select
        tag,
        time_us,
        abs(stock_t - lag(stock_t) over by_time) as step_t,
        time_us - lag(time_us) over by_time as step_us
    from tank_readings
    window by_time as (partition by tag order by time_us)
),

remainders as (
    select
        s.end_us,
        s.end_us - s.start_us as length_us,
        abs(b.unaccounted_t) as unaccounted_t
    from ledger_balances as b
    inner join ledger_spans as s on b.span = s.span and s.month is not null
),

edges as (
    select
        k.*,
        case k.edge when 'opening' then s.start_us else s.end_us end as edge_us
    from ledger_stocks as k
    inner join ledger_spans as s on k.span = s.span
)

select
    k.span,
    k.edge,
    k.tag,
    k.stock_t,
    e.instrument,
    k.edge_us - p.time_us as age_us,
    greatest(p.step_t * least(age_us / p.step_us, 1), r.unaccounted_t * least(age_us / r.length_us, 1), 0) as drift_t,
    k.stock_t * coalesce(e.accuracy, c.ledger_sample_accuracy) as gain_error_t,
    e.span_error * t.tonnes_per_unit + bias_bound(drift_t) as reading_error_t
from edges as k
inner join paces as p on k.tag = p.tag and epoch_us(k.read_at) = p.time_us
inner join tags as t on k.tag = t.tag
cross join constants as c
left join remainders as r on k.edge_us = r.end_us
asof join tag_errors as e on k.tag = e.tag and p.time_us >= e.from_us
