-- One row per line and period that the gate let through.
select b.*
from line_baseline_hfc23 as b
inner join cleared_emissions as e on b.period = e.period
