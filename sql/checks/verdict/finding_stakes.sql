-- One row per possible error, account, and period or month that it touches. The finding's tonnes at stake are shared
-- among those by days. `is_material` says whether its part is material, together with the other unwaived findings
-- there.
-- The materiality threshold is a share of the period's ER in the claim, and of the month's generation in the ledger.
with spans as (
    select
        'claim' as account,
        p.period,
        p.start_date,
        p.end_date,
        p.gwp,
        abs(e.er_tco2e) / p.gwp as whole_t
    from periods as p
    left join period_emissions as e on p.period = e.period
    union all
    select
        'ledger' as account,
        null as period,
        start_date,
        end_date,
        null as gwp,
        generated_t as whole_t
    from ledger_balances
    where month is not null
),

parts as (
    select
        f.finding_no,
        f.waived,
        s.*,
        days_in(greatest(f.start_date, s.start_date), least(f.end_date, s.end_date)) as days,
        case s.account when 'claim' then f.claim_stake_t else f.at_stake_t end
        * days / sum(days) over (partition by f.finding_no, s.account) as stake_t
    from gate_findings as f
    inner join spans as s on f.start_date <= s.end_date and f.end_date >= s.start_date
    where f.severity = 'error' and case s.account when 'claim' then f.in_claim else f.in_ledger end
),

summed as (
    select
        *,
        sum(exact(case when waived then 0 else coalesce(stake_t, 0) end)) over (partition by account, start_date)
            as unwaived_t
    from parts
)

select
    s.finding_no,
    s.account,
    s.period,
    s.start_date,
    s.stake_t,
    case when not s.waived then s.gwp * s.stake_t end as worth_tco2e,
    coalesce(
        s.stake_t > 0
        and round(s.unwaived_t + case when s.waived then s.stake_t else 0 end - t.material_share * s.whole_t, 9) > 0,
        true
    ) as is_material
from summed as s
cross join thresholds as t
