-- The emissions of the periods that the gate let through. Everything published in t CO2e starts here.
select e.*  -- noqa: AM04
from period_emissions as e
inner join period_status as s on e.period = s.period
where s.status <> 'blocked'
