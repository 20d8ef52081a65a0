-- One row per reporting period, with the figures that are claimed.
-- A blocked period has no figures. A sealed period keeps the figures of its seal.
-- The value in t CO2e of the findings that are not material is set aside. In a period that is not blocked, no unwaived
-- finding is material.
with set_aside as (
    select
        period,
        exact_sum(worth_tco2e) as worth_tco2e
    from finding_stakes
    where period in (select e.period from cleared_emissions as e)
    group by period
)

select
    p.period_no,
    p.period,
    p.monitoring_period,
    p.closes_monitoring_period,
    p.start_date,
    p.end_date,
    z.issuable_t as sealed_issuable_t,
    z.deficit_carried_tco2e as sealed_deficit_tco2e,
    z.sealed_at,
    z.seal_sha256,
    e.er_tco2e as current_er_tco2e,
    case when e.period is not null then coalesce(a.worth_tco2e, 0) end as current_set_aside_tco2e,
    case when z.period is null then s.status else 'complete' end as status,
    coalesce(z.methodology, site.methodology) as methodology,
    coalesce(z.gwp, p.gwp) as gwp,
    coalesce(z.baseline_tco2e, e.baseline_tco2e) as baseline_tco2e,
    coalesce(z.project_tco2e, e.project_tco2e) as project_tco2e,
    coalesce(z.leakage_tco2e, e.leakage_tco2e) as leakage_tco2e,
    coalesce(z.er_tco2e, e.er_tco2e) as er_tco2e,
    case when z.period is null then current_set_aside_tco2e else coalesce(z.set_aside_tco2e, 0) end as set_aside_tco2e
from periods as p
inner join period_status as s on p.period = s.period
cross join site
left join cleared_emissions as e on p.period = e.period
left join set_aside as a on p.period = a.period
left join sealed_periods as z on p.period = z.period
