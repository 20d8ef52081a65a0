-- One row per month and year: the site's balance with its bounds, and the first status that applies.
select
    b.*,  -- noqa: AM04
    n.uncertainty_t,
    n.emitted_low_t,
    n.emitted_high_t,
    n.doubt,
    case when n.doubt in ('unknown', 'doubtful') then n.doubt when b.is_whole then 'complete' else 'open' end as status
from ledger_balances as b
inner join ledger_bounds as n on b.span = n.span and n.scope = 'site'
