-- One row per month: the site's balance, with the bounds and status that include the gate's findings.
select * from ledger_results  -- noqa: AM04
where month is not null
