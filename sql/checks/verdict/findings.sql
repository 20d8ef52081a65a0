-- One row per finding of the gate. Each error has its own row.
-- Repeats of one warning on one subject make one finding. It has the message of the occurrence with the most tonnes at
-- stake, or else of the first. Repeats on different sides of a break are separate findings.
with placed as (
    select
        f.*,
        b.split_date
    from finding_occurrences as f
    asof left join ledger_breaks as b on f.start_date >= b.split_date
)

select
    rule,
    severity,
    subject,
    min(start_date) as start_date,
    max(end_date) as end_date,
    first(message order by at_stake_t desc, start_date asc, finding_no asc) as message,
    first(details order by at_stake_t desc, start_date asc, finding_no asc) as details,
    remedy,
    waivable,
    waived,
    waiver_reason,
    approved_by,
    bool_or(in_claim) as in_claim,
    bool_or(in_ledger) as in_ledger,
    cast(count(*) as integer) as occurrences,
    sum(at_stake_t order by finding_no) as at_stake_t,
    sum(overstated_t order by finding_no) as overstated_t,
    sum(set_aside_tco2e order by finding_no) as set_aside_tco2e
from placed
group by
    rule, severity, subject, about, remedy, waivable, waived, waiver_reason, approved_by, split_date,
    case when severity = 'error' then finding_no end
