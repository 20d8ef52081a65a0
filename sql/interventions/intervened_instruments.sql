-- The rows of `instruments` for the scenario in which no tag has a `max`.
-- noqa: disable=AM04,RF02
with cuts as (
    select distinct intervention_no from touched_readings
    where kind = 'max'
)

select
    'without ' || c.intervention_no as scenario,
    i.* exclude (max_value)
from cuts as c
cross join instruments as i
