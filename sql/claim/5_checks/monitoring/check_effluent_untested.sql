-- One row, once a period has begun. Observed: how many of the parameters that AM0001 v06 lists (general monitoring
-- provisions) have never been tested. Each pattern has the names that laboratories use for that parameter.
with listed (parameter, pattern) as (
    values
    ('CO', 'co|carbon monoxide|一氧化碳'),
    ('HCl', 'hcl|hydrogen chloride|氯化氢'),
    ('HF', 'hf|hydrogen fluoride|氟化氢'),
    ('Cl2', 'cl2|cl₂|chlorine|氯气'),
    ('dioxin', 'dioxins?|pcdd|二噁英|二恶英'),
    ('NOx', 'nox|nitrogen oxides|氮氧化物'),
    ('pH', 'ph'),
    ('COD', 'cod|codcr|chemical oxygen demand|化学需氧量'),
    ('BOD', 'bod5?|biochemical oxygen demand|生化需氧量'),
    ('n-H', 'n-h|hexane|oil|正己烷|石油类'),
    ('SS', 't?ss|suspended solids?|悬浮物'),
    ('phenol', 'phenols?|酚'),
    ('Cu', 'cu|copper|铜'),
    ('Zn', 'zn|zinc|锌'),
    ('Mn', 'mn|manganese|锰'),
    ('Cr', 'cr|chromium|铬')
),

untested as (
    select l.parameter
    from listed as l
    where not exists (
        select 1 from effluents as e
        inner join site as s on e.date <= s.claim_through
        where regexp_matches(lower(e.parameter), '(^|[^a-z0-9])(' || l.pattern || ')($|[^a-z0-9])')
    )
)

select
    'site' as subject,
    s.crediting_start as start_date,
    s.claim_through as end_date,
    count(*) as observed,
    string_agg(u.parameter, ', ' order by u.parameter) as parameters
from site as s
cross join untested as u
where s.claim_through >= s.crediting_start
group by s.crediting_start, s.claim_through
