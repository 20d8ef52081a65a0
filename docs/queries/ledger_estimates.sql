-- One row per month and stream with missing hours, and the tonnes that were estimated for them.
-- NULL means that there was nothing to estimate from.
select
    month,
    stream,
    hours_missing,
    estimated_t,
    estimated_t / nullif(amount_t, 0) as estimated_share
from ledger_stream_months
where hours_missing > 0
order by month, stream
