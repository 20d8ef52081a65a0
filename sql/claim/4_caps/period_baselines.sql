-- One row per period: the sums over its eligible lines.
select
    period,
    total(case when eligible then eligible_hcfc22_t else 0 end) as eligible_hcfc22_t,
    total(case when eligible then baseline_hfc23_t else 0 end) as baseline_hfc23_t
from line_baseline_hfc23
group by period
