-- One row per month: the site's balance, once the gate has spoken.
select
    b.*,  -- noqa: AM04
    s.status
from ledger_balances as b
inner join ledger_statuses as s on b.span = s.span
where b.month is not null
