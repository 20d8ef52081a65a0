-- One row per period. Observed: how far vented HFC-23 is below zero, in multiples of generation × the largest
-- accuracy of the generation and inlet meters. A gram is left for rounding.
with accuracies as (
    select max(accuracy) as accuracy from meters
    where role <> 'outlet'
)

select
    'site' as subject,
    p.start_date,
    p.end_date,
    case when b.vented_t > -1e-6 then 0 else times(-b.vented_t, b.generated_t * a.accuracy) end as observed,
    format(
        '{:.3f} t more HFC-23 was destroyed, stored or sold than the {:.3f} t generated.',
        -b.vented_t, b.generated_t
    ) as message
from period_mass_balance as b
inner join periods as p on b.period = p.period
cross join accuracies as a
where b.vented_t is not null
