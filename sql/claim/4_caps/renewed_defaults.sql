-- One row per period: the default waste rate, lowered by each renewal so far (AM0001 v06, renewal).
select
    p.period,
    least(k.default_waste_rate, min(r.lowest_monthly_rate)) as w_default
from periods as p
cross join constants as k
left join renewals as r on p.start_date >= r.start_date
group by p.period, k.default_waste_rate
