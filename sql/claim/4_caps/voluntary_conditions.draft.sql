-- Four rows per period that asks for voluntary decomposition: the conditions of the v06 draft.
-- A condition whose figure is unknown counts as not met.
with reference as (
    select
        p.period,
        count(*) filter (not p.eligible and year(l.commercial_start) < k.voluntary_reference_year) as older_lines,
        share(
            total(case when p.eligible or o.line is null then 0 else o.hcfc22_t end),
            total(case when o.line is null then 0 else o.hcfc22_t end)
        ) as ineligible_share
    from period_lines as p
    inner join lines as l on p.line = l.line
    cross join constants as k
    left join output_years as o on p.line = o.line and k.voluntary_reference_year = o.year
    group by p.period
),

credited as (
    select
        period,
        total(eligible_hcfc22_t) as eligible_hcfc22_t
    from capped_output
    group by period
),

conditions as (
    select
        p.period,
        unnest([1, 2, 3, 4]) as condition_no,
        unnest([
            'an ineligible line started before 2011',
            'ineligible lines made at least 20% of the HCFC-22 in 2011',
            'ineligible lines made at least 20% of the HCFC-22 in the period',
            'the HFC-23 decomposed voluntarily is at least 0.002 of the eligible HCFC-22'
        ]) as condition,
        unnest([
            r.older_lines,
            r.ineligible_share,
            share(g.ineligible_hcfc22_t, g.hcfc22_t),
            f.voluntary_inlet_t * e.efficiency
        ]) as actual,
        unnest([1, k.voluntary_min_share, k.voluntary_min_share, k.voluntary_rate_bonus * c.eligible_hcfc22_t])
            as required
    from periods as p
    inner join reference as r on p.period = r.period
    inner join period_generation as g on p.period = g.period
    inner join period_facilities as f on p.period = f.period
    inner join period_efficiency as e on p.period = e.period
    left join credited as c on p.period = c.period
    cross join constants as k
    where p.voluntary
)

select
    period,
    condition_no,
    condition,
    actual,
    required,
    coalesce(round(actual - required, 9) >= 0, false) as is_met
from conditions
