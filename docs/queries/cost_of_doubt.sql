-- One row per conservative adjustment that lowered the ER, the largest first. It shows where better metering would pay.
select
    adjustment,
    count(*) as periods,
    sum(cost_tco2e) as cost_tco2e
from adjustment_costs
where abs(cost_tco2e) >= 0.001
group by adjustment
order by cost_tco2e desc, adjustment asc
