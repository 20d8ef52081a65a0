-- One row per monitoring period. What may be issued is its ER plus any deficit carried from earlier ones,
-- rounded down, at least 0. The deficit is how far the running ER stands below its earlier peak.
-- A restated period enters the running ER with the lower of its two figures.
with sums as (
    select
        monitoring_period,
        min(period_no) as period_no,
        min(start_date) as start_date,
        max(end_date) as end_date,
        case
            when bool_or(status = 'blocked') then 'blocked'
            when bool_or(status = 'complete' and closes_monitoring_period) then 'complete'
            else 'open'
        end as status,
        total(baseline_tco2e) as baseline_tco2e,
        total(project_tco2e) as project_tco2e,
        total(leakage_tco2e) as leakage_tco2e,
        total(er_tco2e) as er_tco2e,
        exact(least(total(er_tco2e), total(current_er_tco2e))) as lower_tco2e,
        max(sealed_issuable_t) as sealed_issuable_t,
        max(sealed_deficit_tco2e) as sealed_deficit_tco2e,
        max(sealed_at) as sealed_at,
        max(seal_sha256) as seal_sha256
    from claimed_periods
    group by monitoring_period
),

running as (
    select
        *,
        sum(lower_tco2e) over (order by period_no) - lower_tco2e as earlier_tco2e
    from sums
)

select
    monitoring_period,
    start_date,
    end_date,
    status,
    baseline_tco2e,
    project_tco2e,
    leakage_tco2e,
    er_tco2e,
    sealed_at,
    seal_sha256,
    coalesce(sealed_deficit_tco2e, cast(earlier_tco2e - max(earlier_tco2e) over (order by period_no) as double))
        as deficit_carried_tco2e,
    -- The round() keeps binary noise, under a millionth of a tonne, from costing a whole one.
    case
        when status = 'complete'
            then
                coalesce(
                    sealed_issuable_t, cast(floor(round(higher_of(er_tco2e + deficit_carried_tco2e, 0), 6)) as bigint)
                )
    end as issuable_t
from running
