-- One row per month and year: the site's balance, and beside it the sum of the known sources.
-- The equations for destroyed, bypass, unaccounted and emitted are in macros.sql, because the days use them too.
-- noqa: disable=AM04,RF02
with sources as (
    select
        span,
        total(leaks_t) as leaks_t,
        total(releases_t) as releases_t,
        coalesce(share(exact_sum(surveyed_hours), exact_sum(running_hours)), 0) as surveyed_share
    from ledger_line_sources
    group by span
)

select
    t.*,
    s.year,
    s.month,
    s.source,
    s.start_date,
    s.end_date,
    s.is_whole,
    k.leaks_t,
    k.releases_t,
    k.surveyed_share,
    t.closing_stock_t - t.opening_stock_t as stock_change_t,
    destroyed(t) as destroyed_t,
    bypass(t) as bypass_t,
    unaccounted(t, stock_change_t) as unaccounted_t,
    emitted(t, unaccounted_t) as emitted_t,
    share(emitted_t, t.hcfc22_t) as emitted_share,
    t.outlet_t + bypass_t + k.leaks_t + k.releases_t as direct_t,
    emitted_t - direct_t as unexplained_t
from ledger_terms as t
inner join ledger_spans as s on t.span = s.span
inner join sources as k on t.span = k.span
