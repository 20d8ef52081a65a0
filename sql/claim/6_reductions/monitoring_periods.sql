-- One row per monitoring period. Its net figure is its ER minus what is set aside.
-- The issuable tonnes are the net figure plus any deficit from earlier periods, rounded down, and at least 0. The
-- deficit is negative: it is how far the running total of the net figures is below its earlier maximum.
-- A sealed period has already been granted its net figure after its deficit. So it adds to the running total only the
-- lower of its sealed and its current net figure, minus that grant. If today's inputs support less than was granted,
-- the difference is withheld from later periods.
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
        total(set_aside_tco2e) as set_aside_tco2e,
        total(er_tco2e) - total(set_aside_tco2e) as net_tco2e,
        total(current_er_tco2e) - total(current_set_aside_tco2e) as current_net_tco2e,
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
        least(net_tco2e, current_net_tco2e) - greatest(net_tco2e + sealed_deficit_tco2e, 0) as added_tco2e,
        sum(exact(added_tco2e)) over (order by period_no) - exact(added_tco2e) as earlier_tco2e
    from sums
),

carried as (
    select
        *,
        denoised(earlier_tco2e - max(earlier_tco2e) over (order by period_no)) as current_deficit_tco2e
    from running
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
    set_aside_tco2e,
    sealed_at,
    seal_sha256,
    coalesce(sealed_deficit_tco2e, current_deficit_tco2e) as deficit_carried_tco2e,
    denoised(lower_of(current_deficit_tco2e + current_net_tco2e, 0) - lower_of(current_deficit_tco2e + added_tco2e, 0))
        as withheld_tco2e,
    -- round() removes errors of under a millionth of a tonne, which could otherwise cost a whole tonne.
    case
        when sealed_at is not null then sealed_issuable_t
        when status = 'complete' then cast(floor(round(higher_of(net_tco2e + deficit_carried_tco2e, 0), 6)) as bigint)
    end as issuable_t
from carried
