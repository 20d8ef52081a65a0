-- One row per reporting period and stream: the sum of its slices.
select
    period,
    stream,
    role,
    owner,
    unit,
    total(amount) as amount,
    total(hcfc22_in_gas_t) as hcfc22_in_gas_t,
    cast(sum(hours_measured) as integer) as hours_measured,
    cast(sum(hours_adjusted) as integer) as hours_adjusted,
    cast(sum(hours_substituted) as integer) as hours_substituted
from slice_streams
group by period, stream, role, owner, unit
