-- One row per calendar year of crediting: the claim's conservative balance, for the days of crediting only.
-- Do not use it for a regulatory filing. Use `ledger_years` for that.
-- Destroyed = inlet − outlet, and emitted = vented + outlet.
-- While a line without HFC-23 meters makes HCFC-22, the plant's generation and emissions are unknown.
with unmetered as (
    select
        s.slice_no,
        total(case when l.is_metered then 0 else s.amount end) as hcfc22_t
    from slice_streams as s
    inner join lines as l on s.owner = l.line and s.role = 'hcfc22'
    group by s.slice_no
),

years as (
    select
        cast(year(b.month) as integer) as year,
        min(b.start_date) as start_date,
        max(b.end_date) as end_date,
        max(p.gwp) as gwp,
        bool_or(s.status = 'blocked') as is_blocked,
        total(b.hcfc22_t) as hcfc22_t,
        total(u.hcfc22_t) as unmetered_hcfc22_t,
        total(case when u.hcfc22_t = 0 then b.generated_t end) as generated_t,
        total(b.stock_change_t) as stored_t,
        total(b.sold_t) as sold_t,
        total(b.inlet_t - b.outlet_t) as destroyed_t,
        total(case when u.hcfc22_t = 0 then b.vented_t + b.outlet_t end) as emitted_t
    from slice_balances as b
    inner join unmetered as u on b.slice_no = u.slice_no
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
    unmetered_hcfc22_t,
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
