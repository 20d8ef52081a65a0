-- One row per day of the ledger: the site's balance, by the same equations as its months (macros.sql).
-- Each stream's tonnes in a month are divided among its days by their flow, so the days add up to the month.
-- noqa: disable=AM04,RF02
with lines_by_day as (
    select
        day,
        total(hcfc22_t) as hcfc22_t,
        total(generated_t) as generated_t
    from ledger_line_days
    group by day
),

flows as (
    select
        stream_no,
        month,
        day,
        coalesce(exact_sum(flow), 0) as flow,
        exact_sum(cold_flow) as cold_flow,
        bool_or(flow is null) as is_estimated,
        bool_or(is_spread) as is_spread
    from ledger_hours
    group by stream_no, month, day
),

estimates as (
    select
        stream_no,
        day,
        total(estimated_t) as estimated_t
    from ledger_estimated_hours
    group by stream_no, day
),

stream_days as (
    select
        f.day,
        f.is_estimated,
        f.is_spread,
        m.inlet_t,
        m.outlet_t,
        m.vent_t,
        share(scaled(f.flow, m.measured_t / m.measured_flow) + coalesce(e.estimated_t, 0), m.amount_t) as month_share,
        scaled(f.cold_flow, m.cold_t / m.cold_flow) as cold_t
    from flows as f
    inner join ledger_stream_months as m on f.stream_no = m.stream_no and f.month = m.month
    left join estimates as e on f.stream_no = e.stream_no and f.day = e.day
),

gas as (
    select
        day,
        bool_or(is_estimated) as is_estimated,
        bool_or(is_spread) as is_spread,
        total(scaled(inlet_t, month_share)) as inlet_t,
        total(scaled(outlet_t, month_share)) as outlet_t,
        total(scaled(vent_t, month_share)) as vent_t,
        total(cold_t) as cold_t
    from stream_days
    group by day
),

terms as (
    select
        s.*,
        l.* exclude (day),
        g.* exclude (day)
    from ledger_storage_days as s
    inner join lines_by_day as l on s.day = l.day
    inner join gas as g on s.day = g.day
)

select
    t.*,
    destroyed(t) as destroyed_t,
    bypass(t) as bypass_t,
    unaccounted(t, t.stock_change_t) as unaccounted_t,
    emitted(t, unaccounted_t) as emitted_t
from terms as t
