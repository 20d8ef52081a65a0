-- One row per period. In AM0001 v03 to v05.2, the inlet is credited cumulatively within each crediting year.
-- The limit is the lines' eligible output so far × their waste rates, minus the HFC-23 sold so far.
-- The inlet leaves out gas from elsewhere, and gas that the vents' meters show cannot have reached it
-- (received_gas.sql).
with to_date as (
    select
        p.period,
        p.period_no,
        p.crediting_year,
        cast(sum(exact(b.baseline_hfc23_t - f.sold_t)) over this_year as double) as limit_to_date_t,
        cast(sum(exact(r.net_inlet_t)) over this_year as double) as inlet_to_date_t,
        higher_of(0, lower_of(inlet_to_date_t, limit_to_date_t)) as credited_to_date_t
    from periods as p
    left join period_baselines as b on p.period = b.period
    left join period_facilities as f on p.period = f.period
    left join received_gas as r on p.period = r.period
    window this_year as (partition by p.crediting_year order by p.period_no)
)

select
    period,
    limit_to_date_t,
    inlet_to_date_t,
    credited_to_date_t,
    credited_to_date_t - lag(credited_to_date_t, 1, 0) over (partition by crediting_year order by period_no)
        as credited_t
from to_date
