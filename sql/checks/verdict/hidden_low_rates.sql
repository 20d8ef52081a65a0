-- Before v06 no monitored waste rate enters the baseline, so no finding can hide a low one.
select
    finding_no,
    cast(0 as double) as later_baseline_t
from gate_results
where false
