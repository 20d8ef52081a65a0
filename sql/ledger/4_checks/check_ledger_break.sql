-- One row per break in the ledger. Observed: its length in months.
select
    'site' as subject,
    start_date,
    end_date,
    months as observed,
    start_date as about,
    gas_months
from ledger_breaks
