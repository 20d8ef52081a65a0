-- One row per calendar year of crediting: inputs to Montreal Protocol Article 7 reporting (Data Form 6) and to
-- 40 CFR 84.27. Destroyed = inlet − outlet; emitted = vented + outlet. They are the same conservative balance.
with years as (
    select
        cast(year(b.month) as integer) as year,
        min(b.start_date) as start_date,
        max(b.end_date) as end_date,
        max(p.gwp) as gwp,
        bool_or(s.status = 'blocked') as is_blocked,
        total(b.hcfc22_t) as hcfc22_t,
        total(b.generated_t) as generated_t,
        total(b.stock_change_t) as stored_t,
        total(b.sold_t) as sold_t,
        total(b.inlet_t - b.outlet_t) as destroyed_t,
        total(b.vented_t + b.outlet_t) as emitted_t
    from slice_balances as b
    inner join periods as p on b.period = p.period
    inner join period_status as s on b.period = s.period
    group by year(b.month)
)

select
    year,
    start_date,
    end_date,
    gwp,
    hcfc22_t,
    generated_t,
    stored_t,
    sold_t,
    destroyed_t,
    emitted_t,
    case
        when is_blocked then 'blocked'
        when start_date = make_date(year, 1, 1) and end_date = make_date(year, 12, 31) then 'complete'
        else 'part'
    end as status,
    generated_t * gwp as generated_tco2e,
    stored_t * gwp as stored_tco2e,
    sold_t * gwp as sold_tco2e,
    destroyed_t * gwp as destroyed_tco2e,
    emitted_t * gwp as emitted_tco2e,
    share(generated_t, hcfc22_t) as generated_share,
    share(stored_t, hcfc22_t) as stored_share,
    share(sold_t, hcfc22_t) as sold_share,
    share(destroyed_t, hcfc22_t) as destroyed_share,
    share(emitted_t, hcfc22_t) as emitted_share
from years
