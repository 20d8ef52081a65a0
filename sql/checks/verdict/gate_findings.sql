-- One row per failed observation, before its tonnes are weighed, with the accounts that it affects and its waiver.
-- A waiver covers the findings of its rule whose days it overlaps, if it names their subject, its stream, or one of its
-- tags.
-- Each check names its account: `claim`, `ledger`, `both` or `monitored`. `monitored` affects the ledger, and affects
-- the claim only within crediting.
-- A finding of the claim replaces any other finding with the same rule and subject within its days. A finding that
-- extends beyond those days is kept, because it may block an earlier period.
-- `is_claim_only` marks a finding that appears only when the years on both sides of a break are compared.
with twins as (
    select
        own.finding_no as own_no,
        other.finding_no as other_no,
        other.is_claim_only is not true as is_ledger_twin,
        days_in(other.start_date, other.end_date) as other_days,
        unnest(generate_series(
            greatest(own.start_date, other.start_date), least(own.end_date, other.end_date), interval 1 day
        )) as day
    from gate_results as own
    inner join gate_results as other on own.rule = other.rule and own.subject = other.subject
    where
        own.account = 'claim' and other.account <> 'claim' and own.rule <> 'check_failed'
        and own.start_date <= other.end_date and own.end_date >= other.start_date
),

replaced as (
    select
        other_no,
        own_no,
        count(*) / other_days as part
    from twins
    where
        other_no in (
            select t.other_no from twins as t
            group by t.other_no, t.other_days
            having count(distinct t.day) = t.other_days
        )
    group by other_no, own_no, other_days
),

-- The finding that is kept takes over the tonnes at stake of those that it replaces, in proportion to its days.
inherited as (
    select
        t.own_no,
        total(t.part * f.at_stake_t) as at_stake_t,
        total(t.part * f.claim_stake_t) as claim_stake_t,
        exact_sum(t.part * f.overstated_t) as overstated_t
    from replaced as t
    inner join gate_results as f on t.other_no = f.finding_no
    group by t.own_no
),

placed as (
    select
        f.* replace (
            case when i.own_no is null then f.at_stake_t else higher_of(f.at_stake_t, i.at_stake_t) end as at_stake_t,
            case when i.own_no is null then f.claim_stake_t else higher_of(f.claim_stake_t, i.claim_stake_t) end
                as claim_stake_t,
            greatest(f.overstated_t, i.overstated_t) as overstated_t
        ),
        (f.account <> 'claim' and f.is_claim_only is not true)
        or (f.finding_no, true) in (select (t.own_no, t.is_ledger_twin) from twins as t) as in_ledger,
        coalesce(
            case f.account
                when 'claim' then true
                when 'monitored' then f.start_date <= s.claim_through and f.end_date >= s.crediting_start
                when 'both' then f.start_date <= s.crediting_end and year(f.end_date) >= k.first_history_year
            end,
            false
        ) as in_claim
    from gate_results as f
    cross join site as s
    cross join constants as k
    left join inherited as i on f.finding_no = i.own_no
    where f.finding_no not in (select r.other_no from replaced as r)
),

-- Of several waivers, the first is shown.
covered as (
    select
        f.finding_no,
        list(distinct w.source_row order by w.source_row) as waiver_rows
    from gate_results as f
    inner join waivers as w
        on f.waivable and f.rule = w.rule and f.start_date <= w.end_date and f.end_date >= w.start_date
    left join waiver_subjects as s on lower(w.subject) = s.named and f.subject = s.subject
    where lower(w.subject) in ('*', lower(f.subject)) or s.named is not null
    group by f.finding_no
)

select
    f.finding_no,
    f.rule,
    f.severity,
    f.subject,
    f.start_date,
    f.end_date,
    f.message,
    f.details,
    f.remedy,
    f.waivable,
    f.in_claim,
    f.in_ledger,
    f.about,
    f.is_gross,
    f.at_stake_t,
    -- A fault in the years before crediting can change the baseline of every period, so its tonnes at stake are
    -- unknown.
    case when f.account <> 'both' or f.start_date >= site.crediting_start then f.claim_stake_t end
    + coalesce(h.later_baseline_t, 0) as claim_stake_t,
    f.overstated_t,
    c.waiver_rows,
    w.reason as waiver_reason,
    w.approved_by,
    w.rule is not null as waived
from placed as f
cross join site
left join hidden_low_rates as h on f.finding_no = h.finding_no
left join covered as c on f.finding_no = c.finding_no
left join waivers as w on c.waiver_rows[1] = w.source_row
-- An unknown figure needs no finding of its own if another finding gives the reason.
where
    f.rule <> 'figure_unknown' or not exists (
        select 1 from placed as g
        where
            g.in_claim and g.rule <> f.rule and g.severity = 'error' and not g.waivable
            and g.start_date <= f.end_date
    )
