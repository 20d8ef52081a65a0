-- The emissions of the periods that are not blocked. Every figure that the claim publishes in t CO2e starts here.
select e.*  -- noqa: AM04
from period_emissions as e
inner join period_status as s on e.period = s.period
where s.status <> 'blocked'
