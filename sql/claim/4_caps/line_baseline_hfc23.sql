-- One row per period and line. The bracket of AM0001 v06, eq. 5: min(allowed, eligible output × baseline rate).
select
    l.period,
    l.line,
    l.eligible,
    l.reason,
    l.hcfc22_t,
    c.hist_t,
    c.cap_t,
    c.eligible_hcfc22_t,
    r.w_min,
    r.w_min_from,
    r.w_default,
    r.w_baseline,
    a.allowance_t,
    a.allowed_t,
    c.eligible_hcfc22_t * r.w_baseline as rated_hfc23_t,
    least(a.allowed_t, rated_hfc23_t) as baseline_hfc23_t
from period_lines as l
left join capped_output as c on l.period = c.period and l.line = c.line
left join baseline_rates as r on c.period = r.period and c.line = r.line
left join allowed_hfc23 as a on c.period = a.period and c.line = a.line
