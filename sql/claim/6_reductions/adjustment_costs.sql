-- One row per period that is not blocked and conservative adjustment: by how much the adjustment lowered the ER.
-- `what_if_reductions` is the whole calculation, repeated for each stage of `stream_stages`. Stage 5 is the calculation
-- with no headroom to limit the inlet.
-- The hourly adjustments are made one after the other, so their costs add up.
with stages as (
    select
        e.period,
        s.stage,
        case when w.scenario is null then e.er_tco2e else w.er_tco2e end as er_tco2e
    from period_emissions as e
    cross join range(6) as s (stage)
    left join what_if_reductions as w on e.period = w.period and w.scenario = 'stage ' || s.stage
),

steps as (
    select
        period,
        stage,
        lag(er_tco2e) over (partition by period order by stage) - er_tco2e as fall_tco2e
    from stages
),

costs as (
    select
        period,
        cast(stage as integer) as adjustment_no,
        case stage
            when 1 then 'meter_pick'
            when 2 then 'calibration'
            when 3 then 'single_meter'
            when 4 then 'substitution'
            else 'inlet_cap'
        end as adjustment,
        case when stage = 5 then 0 - fall_tco2e else fall_tco2e end as cost_tco2e
    from steps
    where stage > 0
    union all
    select
        period,
        6 as adjustment_no,
        'stock_at_gwp_rise' as adjustment,
        stock_charge_tco2e as cost_tco2e
    from cleared_emissions
)

select
    c.period,
    c.adjustment_no,
    c.adjustment,
    c.cost_tco2e
from costs as c
inner join cleared_emissions as e on c.period = e.period
