-- One row per line and year in which a period starts. AM0001 v06, baseline step 1, has three conditions. The line
-- started before 2002. It has three historical years. It made HCFC-22 or CFC in every year since 2000, or since its
-- start.
-- If a year has no figure, and no other condition fails, `eligible` is NULL.
with evidence as (
    select
        s.line,
        e.year,
        s.commercial_start,
        s.historical_years + s.unknown_years as possible_years,
        k.started_before_year,
        min(o.year) filter (o.output_t = 0) as idle_year,
        count(o.year) filter (o.output_t is null) as unknown_years
    from history_status as s
    cross join eligibility_years as e
    cross join constants as k
    left join output_years as o on s.line = o.line and e.year > o.year and o.year >= year(s.commercial_start)
    group by all
),

reasoned as (
    select
        *,
        case
            when year(commercial_start) >= started_before_year
                then format('it started on {}, not before {:.0f}', commercial_start, started_before_year)
            when possible_years < 3 then 'it made HCFC-22 in fewer than three years of 2000-2004'
            when idle_year is not null then format('it made neither HCFC-22 nor CFC in {}', idle_year)
        end as obstacle
    from evidence
)

select
    line,
    year,
    case when obstacle is not null then false when unknown_years = 0 then true end as eligible,
    coalesce(obstacle, case when unknown_years > 0 then format('no figure for {} of its years', unknown_years) end)
        as reason
from reasoned
