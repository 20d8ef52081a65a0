-- One row per period, stream and stage: its amount with only the first so many adjustments made.
-- Until stage 4, an hour that no meter has counts as the slice's mean hour, where it has one.
with stages as (
    select
        *,
        unnest([0, 1, 2, 3, 4]) as stage,
        unnest([mean_flow, measured_flow, calibrated_flow, counted_flow, null]) as metered_flow
    from slice_streams
)

select
    period,
    stream,
    role,
    owner,
    stage,
    total(
        case
            when hours_substituted = 0 then coalesce(metered_flow, flow)
            else coalesce(metered_flow * share(hours, hours - hours_substituted), flow)
        end * amount_per_flow
    ) as amount,
    total(hcfc22_in_gas_t) as hcfc22_in_gas_t
from stages
group by period, stream, role, owner, stage
