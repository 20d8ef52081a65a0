-- One row per span and independent source of error: its 95% bound, in tonnes of HFC-23.
-- An instrument's error persists, so its months add up. Each of two meters answers for its part of their mean.
with metered as (
    select
        m.*,
        c.start_us,
        c.end_us,
        case when l.source = 'history' then m.measured_t else m.amount_t end as metered_t
    from ledger_stream_months as m
    inner join calendar_months as c on m.month = c.month
    left join ledger_line_months as l on m.owner = l.line and m.month = l.month and m.role = 'hfc23'
    where m.role not in ('hcfc22', 'vent') and metered_t > 0
),

shares as (
    select
        m.month,
        m.stream,
        m.start_us,
        m.end_us,
        case when m.role = 'hfc23' then m.owner end as line,
        unnest(['meter', 'meter', 'concentration']) as source,
        unnest([s.meter_a, s.meter_b, s.concentration_tag]) as tag,
        unnest([m.weight_a, 1 - m.weight_a, 1]) * m.metered_t as tonnes
    from metered as m
    inner join streams as s on m.stream_no = s.stream_no
),

monthly as (
    select
        s.month,
        s.stream,
        s.line,
        s.source,
        s.tag,
        s.tonnes,
        coalesce(max(a.accuracy), t.accuracy, case when s.source = 'meter' then 0 else k.ledger_sample_accuracy end)
            as bound
    from shares as s
    inner join tags as t on s.tag = t.tag
    cross join constants as k
    left join meter_accuracies as a on s.tag = a.tag and s.start_us < a.to_us and s.end_us > a.from_us
    group by s.month, s.stream, s.line, s.source, s.tag, s.tonnes, t.accuracy, k.ledger_sample_accuracy
),

sources as (
    select
        s.span,
        m.source,
        m.tag,
        m.stream,
        m.line,
        total(m.tonnes) as tonnes,
        total(m.tonnes * m.bound) as uncertainty_t
    from monthly as m
    inner join ledger_span_months as s on m.month = s.month
    group by s.span, m.source, m.tag, m.stream, m.line
    union all by name
    select
        l.span,
        l.line,
        unnest(['estimated generation', 'history']) as source,
        unnest([l.estimated_generated_t - l.history_generated_t, l.history_generated_t]) as tonnes,
        tonnes * unnest([k.ledger_estimate_accuracy, k.ledger_history_accuracy]) as uncertainty_t
    from ledger_line_spans as l
    cross join constants as k
    union all by name
    select
        span,
        tag,
        stock_t as tonnes,
        edge || ' stock' as source,
        stock_t * accuracy as uncertainty_t
    from ledger_stocks
)

select
    *,
    uncertainty_t / tonnes as accuracy
from sources
where uncertainty_t > 1e-12
