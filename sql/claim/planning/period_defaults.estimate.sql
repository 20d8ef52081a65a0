-- One row per period of a design year, which claims no voluntary decomposition.
select
    period,
    w_default,
    false as voluntary_applies
from renewed_defaults
