-- One row per whole month of crediting: the ledger's best estimate of emissions, beside the claim's balance.
-- The claim's balance covers only the lines with HFC-23 meters.
with claimed as (
    select
        month,
        sum(vented_t + outlet_t) as emitted_t
    from slice_balances
    group by month
    having min(start_date) = month and max(end_date) = last_day(month) and count(vented_t + outlet_t) = count(*)
)

select
    l.month,
    l.status,
    l.emitted_t as ledger_emitted_t,
    l.emitted_low_t,
    l.emitted_high_t,
    c.emitted_t as claim_emitted_t,
    c.emitted_t - l.emitted_t as difference_t
from ledger_months as l
inner join claimed as c on l.month = c.month
order by l.month
