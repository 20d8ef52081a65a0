-- One row per span: the site's balance, and the 95% bounds of what it emitted.
-- What nobody measured at the inlet may all have been vented, and what was measured leaving was emitted.
-- noqa: disable=AM04
with errors as (
    select
        s.span,
        root_sum_square(u.uncertainty_t) as uncertainty_t
    from ledger_spans as s
    left join ledger_uncertainties as u on s.span = u.span
    group by s.span
)

select
    t.*,
    s.year,
    s.month,
    s.source,
    s.start_date,
    s.end_date,
    s.is_whole,
    t.closing_stock_t - t.opening_stock_t as stock_change_t,
    t.inlet_t - t.outlet_t as destroyed_t,
    t.vent_t + t.cold_t as bypass_t,
    t.generated_t + t.received_t - t.sold_t - t.feedstock_t - t.shipped_for_destruction_t - stock_change_t
    - t.inlet_t - bypass_t as unaccounted_t,
    t.outlet_t + bypass_t + unaccounted_t as emitted_t,
    case when emitted_t is not null then e.uncertainty_t end as uncertainty_t,
    higher_of(t.outlet_t + bypass_t, emitted_t - e.uncertainty_t) as emitted_low_t,
    higher_of(emitted_low_t, emitted_t + e.uncertainty_t + t.estimated_inlet_t) as emitted_high_t,
    share(emitted_t, t.hcfc22_t) as emitted_share
from ledger_terms as t
inner join ledger_spans as s on t.span = s.span
inner join errors as e on t.span = e.span
