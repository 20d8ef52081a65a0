-- One row per slice. Observed: the tonnes by which vents metered more than the balance leaves for them.
select
    'site' as subject,
    start_date,
    end_date,
    vent_excess_t as observed,
    format(
        'The vents metered {:.3f} t, and the balance leaves {:.3f} t. The difference is taken off the inlet.',
        vent_t, residual_t
    ) as message
from slice_balances
where has_vents and vent_excess_t is not null
