-- One row per month: what was made and emitted in the twelve months that end with it.
-- `months` says how many of them the ledger has. If one is unknown, so is the sum.
select
    month,
    count(*) over twelve as months,
    case when count(hcfc22_t) over twelve = months then sum(hcfc22_t) over twelve end as twelve_hcfc22_t,
    case when count(emitted_t) over twelve = months then sum(emitted_t) over twelve end as twelve_emitted_t,
    twelve_emitted_t / nullif(twelve_hcfc22_t, 0) as emitted_share
from ledger_months
window twelve as (order by month range interval 11 months preceding)
order by month
