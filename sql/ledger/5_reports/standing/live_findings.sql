-- One row per finding that still needs action, with its topic in the to-do list.
-- A finding that causes a conservative adjustment is listed under that adjustment. The emission limit has its own item.
with sealed as (
    select coalesce(max(end_date), date '0001-01-01') as end_date
    from monitoring_periods
    where sealed_at is not null
),

paid as (
    select distinct
        rule,
        subject,
        start_date,
        adjustment
    from finding_costs
)

select
    f.rule,
    f.subject,
    f.start_date,
    f.end_date,
    f.message,
    f.details,
    f.remedy,
    f.at_stake_t,
    f.set_aside_tco2e,
    case
        when f.severity = 'error' and f.in_claim then 'blocks'
        when f.severity = 'error' and (s.wants_ledger or year(f.end_date) >= year(s.through)) then 'doubtful'
        when p.adjustment is not null then 'lowers'
        when f.set_aside_tco2e > 0 and f.end_date > z.end_date then 'set_aside'
        else 'note'
    end as effect,
    case when effect = 'lowers' then p.adjustment else f.rule end as topic
from finding_occurrences as f
cross join site as s
cross join sealed as z
left join paid as p on f.rule = p.rule and f.subject = p.subject and f.start_date = p.start_date
where
    not f.waived and f.rule <> 'limit_exceeded' and (
        f.severity = 'error' or not f.in_claim or f.end_date > z.end_date
        or (f.in_ledger and year(f.end_date) >= year(s.through))
    )
