-- One row per voluntary period and condition. Observed: 1 if it is not met.
select
    'site' as subject,
    p.start_date,
    p.end_date,
    cast(not c.is_met as integer) as observed,
    case
        when c.condition_no = 0 then format('Computed without the voluntary option: {}.', c.condition)
        else format(
            'Condition {} fails, that {}: {} against {}.', c.condition_no, c.condition,
            coalesce(format('{:.4g}', c.actual), 'unknown'), coalesce(format('{:.4g}', c.required), 'unknown')
        )
    end as message
from voluntary_conditions as c
inner join periods as p on c.period = p.period
