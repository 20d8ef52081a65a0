-- One row per month or year, scope (ledger_scopes.sql) and independent source of error.
-- It gives that error's 95% bound on the emissions, and on the gas that was measured leaving.
with monthly as (
    select
        month,
        source,
        instrument,
        error_key,
        tag,
        stream,
        case when role = 'hfc23' then owner end as line,
        exact_sum(tonnes * sign) as tonnes,
        exact_sum(emitted_error_t) as emitted_error_t,
        exact_sum(measured_error_t) as measured_error_t
    from stream_errors
    group by all
),

effects as (
    select
        s.span,
        m.*
    from monthly as m
    inner join ledger_span_months as s on m.month = s.month
    union all by name
    -- Generation that belongs to no stream: that of a line with no meters, or of a year with no readings.
    select
        g.span,
        g.line,
        case when g.source = 'analyses' then 'analyses' else 'history' end as source,
        g.line || '.hfc23' as instrument,
        g.recorded_generated_t as tonnes,
        g.record_error_t as emitted_error_t
    from ledger_line_spans as g
    inner join lines as l on g.line = l.line
    inner join ledger_spans as s on g.span = s.span
    where not l.is_metered or s.source = 'history'
    union all by name
    select
        span,
        tag,
        case edge when 'opening' then 1 else -1 end as sign,
        unnest(['tank', edge || ' stock']) as source,
        unnest([instrument, tag]) as instrument,
        sign * unnest([stock_t, reading_error_t]) as tonnes,
        sign * unnest([gain_error_t, reading_error_t]) as emitted_error_t
    from stock_errors
    union all by name
    select
        s.span,
        t.tonnes,
        'shipment dates' as source,
        cast(t.edge_date as varchar) as instrument,
        bias_bound(t.tonnes) as emitted_error_t
    from shipment_timing as t
    inner join ledger_spans as s on t.edge_date in (s.start_date, s.end_date + 1)
),

-- The vents' meters may have measured the gas of a line that vents. So that line's error also affects the rest of the
-- vents' gas.
scoped as (
    select
        e.* exclude (emitted_error_t, measured_error_t),
        coalesce(l.destination = 'vent', false) as vents,
        unnest(['site', 'collected', case when vents then scope_of(l.line, l.destination) end]) as scope,
        e.emitted_error_t * unnest([1, case when vents then 0 else 1 end, 1]) as emitted_error_t,
        unnest([e.measured_error_t, case when vents then -e.emitted_error_t else e.measured_error_t end, 0])
            as measured_error_t
    from effects as e
    left join lines as l on e.line = l.line
),

netted as (
    select
        span,
        scope,
        source,
        instrument,
        list(tag) filter (emitted_error_t <> 0) as tags,
        list(stream) filter (emitted_error_t <> 0) as streams,
        list(coalesce(line, '')) filter (emitted_error_t <> 0) as lines,
        exact_sum(case when emitted_error_t <> 0 then tonnes end) as net_t,
        exact_sum(emitted_error_t) as emitted_t,
        exact_sum(measured_error_t) as measured_t
    from scoped
    where scope is not null
    group by span, scope, source, instrument, error_key
)

select
    span,
    scope,
    source,
    instrument,
    nullif(array_to_string(list_sort(list_distinct(flatten(list(tags)))), ', '), '') as tag,
    only_one(flatten(list(streams))) as stream,
    nullif(only_one(flatten(list(lines))), '') as line,
    root_sum_square(emitted_t) as uncertainty_t,
    root_sum_square(measured_t) as measured_error_t,
    -- An error that is stated in the instrument's own unit remains, even if no net tonnes depend on the instrument.
    coalesce(nullif(abs(exact_sum(net_t)), 0), uncertainty_t) as tonnes,
    share(uncertainty_t, tonnes) as accuracy
from netted
group by span, scope, source, instrument
