-- One row per month or year and line, with its output and generation. These come from its months.
-- A year with no months uses records/history. If a line was in service and has no row there, its figures are unknown.
-- If its row has no waste rate, the rate comes from records/analyses.
with analysed as (
    select
        span,
        line,
        exact_sum(weighted_rate) as waste_rate,
        exact_sum(weighted_accuracy) as accuracy
    from analysis_weights
    group by span, line
)

select
    s.span,
    m.line,
    total(m.hcfc22_t) as hcfc22_t,
    total(m.generated_t) as generated_t,
    total(m.estimated_hcfc22_t) as estimated_hcfc22_t,
    total(m.estimated_generated_t) as estimated_generated_t,
    total(case when m.record_accuracy is null then 0 else m.estimated_generated_t end) as recorded_generated_t,
    total(coalesce(m.estimated_generated_t * m.record_accuracy, 0)) as record_error_t,
    exact_sum(m.measured_share * m.hours) / sum(m.hours) as measured_share,
    exact_sum(m.output_measured_share * m.hours) / sum(m.hours) as output_measured_share,
    case
        when bool_or(m.source = 'none') then 'none'
        when bool_or(m.source = 'meters') and count(m.record_accuracy) > 0
            then 'meters and ' || min(m.source) filter (m.record_accuracy is not null)
        else coalesce(max(nullif(m.source, 'idle')), 'idle')
    end as source
from ledger_span_months as s
inner join ledger_line_months as m on s.month = m.month
group by s.span, m.line
union all
select
    s.span,
    v.subject as line,
    coalesce(h.hcfc22_t, case when v.from_us >= s.end_us or v.to_us <= s.start_us then 0 end) as output_t,
    scaled(output_t, coalesce(h.waste_rate, a.waste_rate)) as generated_t,
    0 as estimated_hcfc22_t,
    generated_t as estimated_generated_t,
    generated_t as recorded_generated_t,
    generated_t * coalesce(a.accuracy, k.ledger_history_accuracy) as record_error_t,
    0 as measured_share,
    0 as output_measured_share,
    case
        when generated_t is null then 'none'
        when output_t = 0 then 'idle'
        when a.line is not null then 'analyses'
        else 'history'
    end as source
from ledger_spans as s
inner join service_spans as v on v.kind = 'line'
cross join constants as k
left join recorded_rates as h on v.subject = h.line and s.year = h.year
left join analysed as a on v.subject = a.line and s.span = a.span and h.waste_rate is null
where s.source = 'history'
