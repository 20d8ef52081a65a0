-- One row per gap between two zero checks, two samples or two effluent tests.
-- If there is none before crediting, the first gap starts on the day before the crediting start. The last gap ends on
-- the day after the claim's last day.
with subjects as (
    select
        'zero_check' as routine,
        a.part as subject
    from meters as m
    inner join meter_accuracies as a on m.tag = a.tag
    where a.accuracy is not null
    union distinct
    select
        'sample' as routine,
        tag as subject
    from sample_uses
    where substance = 'hfc23' and not is_fixed
    union distinct
    select
        'effluent' as routine,
        coalesce(e.parameter, '') as subject
    from site
    left join effluents as e on site.claim_through >= e.date
),

events as (
    select
        'zero_check' as routine,
        tag as subject,
        date as day
    from zero_checks
    union distinct
    select
        'sample' as routine,
        tag as subject,
        day
    from samples
    where in_range
    union distinct
    select
        'effluent' as routine,
        parameter as subject,
        date as day
    from effluents
),

visits as (
    select
        s.routine,
        s.subject,
        e.day
    from subjects as s
    inner join events as e on s.routine = e.routine and s.subject = e.subject
    inner join site on e.day between site.crediting_start and site.claim_through
    union all
    select
        s.routine,
        s.subject,
        coalesce(max(e.day), site.crediting_start - 1) as day
    from subjects as s
    cross join site
    left join events as e on s.routine = e.routine and s.subject = e.subject and site.crediting_start > e.day
    group by s.routine, s.subject, site.crediting_start
)

select
    v.routine,
    v.subject,
    v.day as last_day_done,
    lead(v.day, 1, site.claim_through + 1) over (partition by v.routine, v.subject order by v.day) as next_day_done,
    greatest(v.day + 1, site.crediting_start) as start_date,
    next_day_done - 1 as end_date
from visits as v
cross join site
qualify end_date >= start_date
