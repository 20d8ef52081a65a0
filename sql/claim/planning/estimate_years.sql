-- One row per crediting year, or calendar year, of an estimate: the sum of its periods.
with years as (
    select
        p.start_date,
        p.end_date,
        e.*,
        case when d.by_calendar_year then year(p.start_date) else p.crediting_year end as year
    from period_emissions as e
    inner join periods as p on e.period = p.period
    cross join design as d
)

select
    year,
    min(start_date) as start_date,
    max(end_date) as end_date,
    total(baseline_tco2e) as baseline_tco2e,
    total(project_tco2e) as project_tco2e,
    total(leakage_tco2e) as leakage_tco2e,
    total(er_tco2e) as er_tco2e
from years
group by year
