-- One row per period: the default waste rate that applies. Only the draft has a voluntary option to raise it.
select
    period,
    w_default,
    false as voluntary_applies
from renewed_defaults
