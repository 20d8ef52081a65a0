-- Before v06, monitored waste rates do not affect the baseline. So no finding can hide a low rate, and this is empty.
select
    finding_no,
    cast(0 as double) as later_baseline_t
from gate_results
where false
