-- One row per human intervention, subject and month, and one row per finding that a waiver covers.
-- accounting/interventions.py makes `reading_interventions`.
-- For a waiver, `moved_t` is its finding's tonnes at stake, in the claim or in the ledger, whichever is larger. For an
-- error, those tonnes may be unknown.
-- noqa: disable=AM04,AM07
select * from reading_interventions
union all by name
select
    'waiver' as kind,
    w.source_file,
    w.source_row,
    f.rule,
    f.subject,
    f.start_date,
    f.end_date,
    coalesce(
        higher_of(
            case when f.in_claim then f.claim_stake_t else 0 end, case when f.in_ledger then f.at_stake_t else 0 end
        ),
        case when f.severity <> 'error' then 0 end
    ) as moved_t,
    w.reason,
    w.approved_by
from gate_findings as f
inner join waivers as w on f.waiver_rows[1] = w.source_row
