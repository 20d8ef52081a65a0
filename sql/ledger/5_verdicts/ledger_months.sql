-- One row per month: the site's balance, once the gate has spoken.
select * from ledger_results  -- noqa: AM04
where month is not null
