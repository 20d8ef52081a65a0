-- One row per span: the first status that applies.
select
    b.span,
    case
        when b.emitted_t is null or b.hcfc22_t is null then 'unknown'
        when exists (
            select 1 from findings as f
            where
                f.in_ledger and f.severity = 'error' and not f.waived
                and f.start_date <= b.end_date and f.end_date >= b.start_date
        ) then 'doubtful'
        when not b.is_whole then 'open'
        else 'complete'
    end as status
from ledger_balances as b
