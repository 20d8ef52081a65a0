-- One row per month and year: the measured, adjusted and estimated parts of each figure, and the verdict against the
-- emission limit.
-- The limit applies to each line's year, so a year has the verdict of its worst line. A month's verdict is only a
-- guide.
with estimates as (
    select
        s.span,
        total(case when m.role = 'outlet' then m.estimated_t else m.slip_t end) as outlet_t,
        total(case when m.role = 'vent' then m.estimated_t else 0 end) as vent_t,
        total(case when m.role = 'hcfc22' then m.adjusted_t else 0 end) as adjusted_hcfc22_t,
        total(case when m.role = 'hfc23' then m.adjusted_t else 0 end) as adjusted_generated_t,
        total(case when m.role in ('inlet', 'voluntary_inlet') then m.adjusted_t else 0 end) as adjusted_inlet_t,
        total(case when m.role = 'outlet' then m.adjusted_t else 0 end) as adjusted_outlet_t,
        total(case when m.role = 'vent' then m.adjusted_t else 0 end) as adjusted_bypass_t
    from ledger_span_months as s
    inner join ledger_stream_months as m on s.month = m.month
    group by s.span
),

worst as (
    select
        cast(year as varchar) as span,
        arg_max(limit_status, list_position(['met', 'uncertain', 'exceeded'], limit_status)) as limit_status,
        -- The sum of the sources meets the limit only if it does so for every line in service.
        nullif(arg_max(
            coalesce(direct_status, 'none'),
            list_position(['met', 'none', 'exceeded', 'contradicted'], coalesce(direct_status, 'none'))
        ) filter (is_in_service), 'none') as direct_status
    from ledger_line_years
    group by year
)

select
    b.span,
    b.year,
    t.limit_t,
    w.direct_status,
    case when b.month is null then w.limit_status else t.limit_status end as limit_status,
    share(b.emitted_low_t, b.hcfc22_t) as emitted_low_share,
    share(b.emitted_high_t, b.hcfc22_t) as emitted_high_share,
    share(b.destroyed_t, b.generated_t) as destroyed_share,
    share(b.destroyed_t, b.inlet_t) as efficiency,
    coalesce(e.adjusted_hcfc22_t, 0) as adjusted_hcfc22_t,
    coalesce(e.adjusted_generated_t, 0) as adjusted_generated_t,
    coalesce(e.adjusted_inlet_t, 0) as adjusted_inlet_t,
    coalesce(e.adjusted_outlet_t, 0) as adjusted_outlet_t,
    coalesce(e.adjusted_bypass_t, 0) as adjusted_bypass_t,
    case when b.source = 'readings' then b.hcfc22_t - b.estimated_hcfc22_t - coalesce(e.adjusted_hcfc22_t, 0) end
        as measured_hcfc22_t,
    b.generated_t - b.estimated_generated_t - coalesce(e.adjusted_generated_t, 0) as measured_generated_t,
    b.inlet_t - b.estimated_inlet_t - coalesce(e.adjusted_inlet_t, 0) as measured_inlet_t,
    case when b.month is null and e.span is null then b.outlet_t else e.outlet_t end as estimated_outlet_t,
    case when b.month is null and e.span is null then b.bypass_t else e.vent_t end as estimated_bypass_t,
    b.outlet_t - estimated_outlet_t - coalesce(e.adjusted_outlet_t, 0) as measured_outlet_t,
    b.bypass_t - estimated_bypass_t - coalesce(e.adjusted_bypass_t, 0) as measured_bypass_t,
    b.sold_t + b.feedstock_t + b.shipped_for_destruction_t as shipped_t
from ledger_results as b
inner join ledger_limit_tests as t on b.span = t.span and t.basis = 'site'
left join estimates as e on b.span = e.span
left join worst as w on b.span = w.span
