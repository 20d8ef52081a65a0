-- One row per year and place where its HFC-23 went. The rows add up to what was generated and received.
select
    year,
    unnest(range(1, 9)) as fate_no,
    unnest([
        'destroyed', 'shipped_for_destruction', 'feedstock', 'sold', 'stock_change', 'outlet', 'bypass', 'unaccounted'
    ]) as fate,
    unnest([
        destroyed_t, shipped_for_destruction_t, feedstock_t, sold_t, stock_change_t, outlet_t, bypass_t, unaccounted_t
    ]) as fate_t,
    share(fate_t, generated_t + received_t) as fate_share
from ledger_balances
where month is null
