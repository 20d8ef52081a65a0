-- One row per period. In the v06 draft, the default waste rate is 0.002 higher if voluntary decomposition meets all
-- four conditions.
with verdicts as (
    select
        period,
        bool_and(is_met) as is_met
    from voluntary_conditions
    group by period
)

select
    d.period,
    coalesce(v.is_met, false) as voluntary_applies,
    d.w_default + case when voluntary_applies then k.voluntary_rate_bonus else 0 end as w_default
from renewed_defaults as d
cross join constants as k
left join verdicts as v on d.period = v.period
