-- Revision 2 used the largest accuracy of any meter on the site.
-- Observed: the tonnes by which more HFC-23 was destroyed, stored and shipped than was generated and received, in
-- multiples of the meters' accuracy. One gram is allowed for rounding.
-- Each period of the claim is compared with generation × the largest accuracy of the generation and inlet meters. Each
-- year of the ledger is compared with its uncertainty. Each time range between readings of the tanks has a row too.
with accuracies as (
    select max(accuracy) as accuracy from meters
    where role not in ('outlet', 'vent')
),

-- A period is left out if a line without meters feeds the inlet, because more is then destroyed than the meters show as
-- generated.
metered_periods as (
    select
        period,
        total(generated_t) as generated_t,
        -total(residual_t) as excess_t
    from slice_balances
    group by period
    having bool_and(is_all_metered)
),

tags_named as (
    select string_agg(tag, ', ' order by tag) as tags
    from (
        select tag from meters
        where role not in ('outlet', 'vent')
        union all
        select tag from storage_tags
    ) as balanced
),

period_excesses as (
    select
        p.start_date,
        p.end_date,
        b.excess_t,
        b.generated_t,
        b.generated_t * a.accuracy as accuracy_t,
        lag(accuracy_t) over (order by p.period_no) as earlier_accuracy_t,
        case when b.excess_t < 1e-6 then 0 else times(b.excess_t, accuracy_t) end as observed
    from metered_periods as b
    inner join periods as p on b.period = p.period
    cross join accuracies as a
    where b.excess_t is not null
)

select
    'claim' as account,
    'site' as subject,
    b.start_date,
    b.end_date,
    b.observed,
    'period' as span,
    b.excess_t,
    b.generated_t,
    n.tags
from period_excesses as b
cross join tags_named as n
union all
select
    'monitored' as account,
    'site' as subject,
    -- The range may reach into a period that fails the check by itself. The finding then starts with that period, if
    -- the range's part in the period before is within that period's tolerance.
    greatest(w.start_date, (
        select min(p.start_date) from period_excesses as p
        where
            p.observed > t.balance_accuracies and p.start_date between w.start_date and w.end_date
            and w.excess_t * (p.start_date - w.start_date) / days_in(w.start_date, w.end_date)
            <= t.balance_accuracies * p.earlier_accuracy_t
    )) as start_date,
    w.end_date,
    t.balance_accuracies * w.excess_t / w.explained_t as observed,
    'stretch' as span,
    w.excess_t,
    null as generated_t,
    n.tags
from balance_windows as w
cross join thresholds as t
cross join tags_named as n
union all
select
    'ledger' as account,
    'site' as subject,
    b.start_date,
    b.end_date,
    times(greatest(-b.unaccounted_t - 1e-6, 0), u.uncertainty_t + b.estimated_inlet_t) as observed,
    'year' as span,
    -b.unaccounted_t as excess_t,
    b.generated_t + b.received_t as generated_t,
    null as tags
from ledger_balances as b
inner join ledger_meter_bounds as u on b.span = u.span and u.scope = 'site'
where
    b.month is null and b.unaccounted_t is not null and not exists (
        select 1 from balance_windows as w
        where w.excess_t > w.explained_t and w.start_date <= b.end_date and w.end_date >= b.start_date
    )
