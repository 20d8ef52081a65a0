-- One row per monitoring period: where its HFC-23 went, as the claim counts it.
-- `outage_t` is the vented gas that is added by filling missing hours conservatively, instead of with the mean hour.
with outages as (
    select
        period,
        total(amount * case when stage = 4 then 1 else -1 end * case when role = 'hfc23' then 1 else -1 end)
            as outage_t
    from stream_stages
    where stage in (3, 4) and role in ('hfc23', 'inlet', 'voluntary_inlet')
    group by period
),

flows as (
    select
        s.period,
        total(case when s.role = 'hcfc22' then s.amount else 0 end) as hcfc22_t,
        total(case when s.role = 'hcfc22' and not l.is_metered then s.amount else 0 end) as unmetered_hcfc22_t,
        total(scaled(s.cold_flow, s.concentration * s.t_per_flow_unit)) as cold_t
    from slice_streams as s
    left join lines as l on s.owner = l.line
    group by s.period
),

sums as (
    select
        p.monitoring_period,
        min(p.start_date) as start_date,
        max(p.end_date) as end_date,
        total(f.hcfc22_t) as hcfc22_t,
        total(f.unmetered_hcfc22_t) = 0 as is_all_metered,
        total(b.generated_t) as generated_t,
        total(b.inlet_t - b.outlet_t) as destroyed_t,
        total(b.vented_t) as vented_t,
        total(b.vented_t + b.outlet_t) as emitted_t,
        total(f.cold_t) as cold_t,
        total(o.outage_t) as added_t
    from periods as p
    inner join period_mass_balance as b on p.period = b.period
    inner join flows as f on p.period = f.period
    left join outages as o on p.period = o.period
    group by p.monitoring_period
)

select
    monitoring_period,
    start_date,
    end_date,
    hcfc22_t,
    generated_t,
    destroyed_t,
    vented_t,
    cold_t,
    higher_of(lower_of(added_t, vented_t), 0) as outage_t,
    case when is_all_metered then share(destroyed_t, generated_t) end as destroyed_share,
    case when is_all_metered then share(emitted_t, hcfc22_t) end as emitted_share
from sums
