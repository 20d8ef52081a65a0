-- One row per month and year, with every term of the site's balance.
-- A year that is known only from records/history has no readings. If a facility or a vent was in service, its terms are
-- unknown.
-- noqa: disable=RF02
with made as (
    select
        span,
        total(hcfc22_t) as hcfc22_t,
        total(generated_t) as generated_t,
        total(estimated_hcfc22_t) as estimated_hcfc22_t,
        total(estimated_generated_t) as estimated_generated_t
    from ledger_line_spans
    group by span
),

gas as (
    select
        s.span,
        total(m.inlet_t) as inlet_t,
        total(case when m.role in ('inlet', 'voluntary_inlet') then m.estimated_t else 0 end) as estimated_inlet_t,
        total(m.outlet_t) as outlet_t,
        total(m.vent_t) as vent_t,
        total(m.cold_t) as cold_t
    from ledger_span_months as s
    inner join ledger_stream_months as m on s.month = m.month
    group by s.span
    union all
    select
        s.span,
        case when count(*) filter (v.kind = 'facility') = 0 then 0 end as inlet_t,
        inlet_t as estimated_inlet_t,
        inlet_t as outlet_t,
        case when count(*) filter (v.kind = 'vent') = 0 then 0 end as vent_t,
        inlet_t as cold_t
    from ledger_spans as s
    left join service_spans as v on s.end_us > v.from_us and s.start_us < v.to_us
    where s.source = 'history'
    group by s.span
),

moved as (
    select
        s.span,
        total(case when t.purpose = 'received' then t.tonnes else 0 end) as received_t,
        total(case when t.purpose = 'sale' then t.tonnes else 0 end) as sold_t,
        total(case when t.purpose = 'feedstock' then t.tonnes else 0 end) as feedstock_t,
        total(case when t.purpose = 'destruction' then t.tonnes else 0 end) as shipped_for_destruction_t
    from ledger_spans as s
    left join shipments as t on t.date between s.start_date and s.end_date and t.substance = 'HFC-23'
    group by s.span
),

stocks as (
    select
        s.span,
        total(case when k.edge = 'opening' then k.stock_t else 0 end) as opening_stock_t,
        total(case when k.edge = 'closing' then k.stock_t else 0 end) as closing_stock_t
    from ledger_spans as s
    left join ledger_stocks as k on s.span = k.span
    group by s.span
)

select
    m.*,
    g.* exclude (span),
    t.* exclude (span),
    k.* exclude (span)
from made as m
inner join gas as g on m.span = g.span
inner join moved as t on m.span = t.span
inner join stocks as k on m.span = k.span
