-- One row per month of the claim: the share of the generated HFC-23 that was destroyed, the destruction efficiency, and
-- the emissions. The share is above 1 in a month in which stock is destroyed.
-- While a line without HFC-23 meters runs, the plant's generation and emissions are unknown.
with unmetered as (
    select distinct s.month
    from monthly_streams as s
    inner join lines as l on s.owner = l.line
    where s.role = 'hcfc22' and s.amount > 0 and not l.is_metered
)

select
    b.month,
    case when u.month is null then b.generated_t end as formed_t,
    b.inlet_t - b.outlet_t as destroyed_t,
    case when u.month is null then b.vented_t + b.outlet_t end as emitted_t,
    destroyed_t / nullif(formed_t, 0) as destroyed_share,
    destroyed_t / nullif(b.inlet_t, 0) as destruction_efficiency
from monthly_mass_balance as b
left join unmetered as u on b.month = u.month
order by b.month
