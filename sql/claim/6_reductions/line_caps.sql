-- One row per line and period that is not blocked.
select
    b.period,
    b.line,
    b.eligible,
    b.reason,
    b.hcfc22_t,
    b.hist_t,
    b.cap_t,
    b.eligible_hcfc22_t,
    b.w_min,
    b.w_min_from,
    b.w_default,
    b.w_baseline,
    b.allowance_t,
    b.allowed_t,
    b.rated_hfc23_t,
    b.baseline_hfc23_t
from line_baseline_hfc23 as b
inner join cleared_emissions as e on b.period = e.period
