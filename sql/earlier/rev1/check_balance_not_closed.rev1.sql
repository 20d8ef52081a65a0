-- Revision 1 checked the balance of each period as a whole, and of no shorter time range.
with accuracies as (
    select max(accuracy) as accuracy from meters
    where role not in ('outlet', 'vent')
),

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
