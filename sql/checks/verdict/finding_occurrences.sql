-- One row per occurrence of a finding, with its final severity.
-- An error becomes a warning if its tonnes at stake are known and not material, and it is not a gross error. In the
-- claim, its value in t CO2e is then set aside.
-- If an occurrence is an error in one account and a warning in the other, it has a row for each.
with weighed as (
    select
        finding_no,
        account,
        bool_or(is_material or stake_t is null) as is_material,
        exact_sum(worth_tco2e) as worth_tco2e
    from finding_stakes
    group by finding_no, account
),

graded as (
    select
        f.*,
        a.account,
        case a.account when 'claim' then f.claim_stake_t else f.at_stake_t end as stake_t,
        case when f.is_gross or w.is_material is not false then f.severity else 'warning' end as grade,
        case when grade = 'warning' then w.worth_tco2e end as set_aside_tco2e
    from gate_findings as f
    inner join (values ('claim'), ('ledger')) as a (account)
        on case a.account when 'claim' then f.in_claim else f.in_ledger end
    left join weighed as w on f.finding_no = w.finding_no and a.account = w.account
)

select
    finding_no,
    rule,
    grade as severity,
    subject,
    start_date,
    end_date,
    message,
    details,
    about,
    remedy,
    waivable,
    waived,
    waiver_reason,
    approved_by,
    bool_or(account = 'claim') as in_claim,
    bool_or(account = 'ledger') as in_ledger,
    max(stake_t) as at_stake_t,
    max(overstated_t) filter (account = 'ledger') as overstated_t,
    coalesce(max(set_aside_tco2e), 0) as set_aside_tco2e
from graded
group by all
