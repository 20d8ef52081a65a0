-- Revision 2 went by the largest accuracy of any meter on the site.
-- Observed: how much more HFC-23 went than came, in multiples of the meters' accuracy. A gram is left for rounding.
-- One row per period of the claim, against generation × the largest accuracy of the generation and inlet meters;
-- one per year of the ledger, against its uncertainty; and one per stretch between readings of the tanks.
with accuracies as (
    select max(accuracy) as accuracy from meters
    where role not in ('outlet', 'vent')
),

-- While a line without meters feeds the inlet, more is destroyed than is seen to be generated.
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
    -- A period that fails by itself answers for the stretch, if the part in the one before is within that one's limit.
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
