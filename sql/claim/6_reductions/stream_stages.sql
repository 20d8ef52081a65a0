-- One row per period, stream and stage: the amount after the conservative adjustments up to that stage.
-- Stage 0 is the mean of the meters. Stage 1 chooses the higher or lower meter, 2 adds calibration, 3 adds the
-- adjustment for a single meter, and 4 substitutes missing hours.
-- Before stage 4, a missing hour counts as the slice's mean hour, if the slice has any hour with a reading.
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
