-- One row per slice. Observed: the tonnes by which the vents' meters exceed what the balance leaves for venting.
select
    'site' as subject,
    start_date,
    end_date,
    vent_excess_t as observed,
    vent_t,
    residual_t
from slice_balances
where has_vents and vent_excess_t is not null
