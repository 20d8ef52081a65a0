-- One row per period. Observed: how far vented HFC-23 is below zero, in multiples of generation × the largest
-- accuracy of the generation and inlet meters. A gram is left for rounding.
with accuracies as (
    select max(accuracy) as accuracy from meters
    where role not in ('outlet', 'vent')
),

-- While a line without meters feeds the inlet, more is destroyed than is seen to be generated.
metered_periods as (
    select period
    from slice_balances
    group by period
    having bool_and(is_all_metered)
)

select
    'claim' as account,
    'site' as subject,
    p.start_date,
    p.end_date,
    b.vented_t - b.vent_excess_t as residual_t,
    case when residual_t > -1e-6 then 0 else times(-residual_t, b.generated_t * a.accuracy) end as observed,
    format(
        '{:.3f} t more HFC-23 was destroyed, stored or sold than the {:.3f} t generated.',
        -residual_t, b.generated_t
    ) as message
from period_mass_balance as b
inner join periods as p on b.period = p.period
inner join metered_periods as m on b.period = m.period
cross join accuracies as a
where b.vented_t is not null
