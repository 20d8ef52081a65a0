-- One row per finding of the gate. A waiver covers the findings of its rule and subject that start in its range.
-- A check names its account: `claim`, `ledger`, `both`, or `monitored`, which is the claim's only within crediting.
-- Where the claim has a finding of its own, that one stands for any other of its rule and subject in those days.
-- One that reaches beyond them stays, since it may block an earlier period.
with twins as (
    select
        own.finding_no as own_no,
        other.finding_no as other_no,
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

placed as (
    select
        f.*,
        f.account <> 'claim' or f.finding_no in (select t.own_no from twins as t) as in_ledger,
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
    where f.finding_no not in (
        select t.other_no from twins as t
        group by t.other_no, t.other_days
        having count(distinct t.day) = t.other_days
    )
)

select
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
    w.reason as waiver_reason,
    w.approved_by,
    w.rule is not null as waived
from placed as f
left join waivers as w
    on
        f.waivable and f.rule = w.rule and f.start_date between w.start_date and w.end_date
        and lower(w.subject) in ('*', lower(f.subject))
-- An unknown figure needs no finding of its own where another says why.
where
    f.rule <> 'figure_unknown' or not exists (
        select 1 from placed as g
        where g.in_claim and g.rule <> f.rule and not g.waivable and g.start_date <= f.end_date
    )
qualify row_number() over (partition by f.finding_no order by w.source_row) = 1
