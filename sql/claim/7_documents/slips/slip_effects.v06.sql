-- One row per typed input and period: how far its slip would move the ER from v06. It only ranks the inputs.
-- To date, the eligible inlet falls short of what was offered by the most that this has yet exceeded what was gained.
with baselines as (
    select
        input_no,
        period,
        total(
            least(generated_t * (1 - regulated_fraction), allowance_t, least(hcfc22_t, cap_t) * w_baseline)
            - baseline_hfc23_t
        ) as baseline_t
    from slip_lines
    group by input_no, period
),

to_date as (
    select
        s.*,
        o.period_no,
        s.inlet_t - s.feeding_t - s.uncredited_t as offered_t,
        sum(exact(o.offered_t - o.gained_t)) over so_far as beyond_t,
        sum(exact(s.inlet_t - s.feeding_t - s.uncredited_t - s.eligible_t + s.sold_t)) over so_far as further_t
    from slip_balances as s
    inner join inlet_offers as o on s.period = o.period
    window so_far as (partition by s.input_no order by o.period_no)
),

capped as (
    select
        *,
        cast(greatest(max(beyond_t + further_t) over so_far, 0) - greatest(max(beyond_t) over so_far, 0) as double)
            as lost_t
    from to_date
    window so_far as (partition by input_no order by period_no)
),

credited as (
    select
        *,
        offered_t - lost_t + lag(lost_t, 1, 0) over (partition by input_no order by period_no) as credited_t
    from capped
),

-- The draft spreads the outlet over all inlets, and may count the gas of ineligible lines as leakage.
terms as (
    select
        s.*,
        coalesce(1 - share(f.outlet_t + s.outlet_t, e.all_inlets_t + s.inlet_t + s.voluntary_t), 0) as new_efficiency,
        case
            when t.methodology like '%draft'
                then greatest(c.eligible_inlet_t + s.credited_t, 0) * new_efficiency - c.eligible_inlet_t * e.efficiency
            else greatest(s.credited_t, -c.eligible_inlet_t) - s.outlet_t
        end as decomposed_t,
        case when t.methodology like '%draft' then s.inlet_t + s.voluntary_t - s.outlet_t else decomposed_t end
            as oxidised_t,
        case
            when d.voluntary_applies
                then
                    s.ineligible_t + f.voluntary_inlet_t * e.efficiency
                    - (f.voluntary_inlet_t + s.voluntary_t) * new_efficiency
            else 0
        end as leaked_t
    from credited as s
    inner join credited_inlets as c on s.period = c.period
    inner join period_facilities as f on s.period = f.period
    inner join period_efficiency as e on s.period = e.period
    inner join period_defaults as d on s.period = d.period
    cross join site as t
)

select
    t.input_no,
    t.period,
    t.is_direct or b.input_no is not null as is_direct,
    p.gwp * (coalesce(b.baseline_t, 0) - t.eligible_t + t.decomposed_t - t.leaked_t)
    - k.co2_per_hfc23 * t.oxidised_t - t.opening_t * greatest(p.gwp - p.gwp_day_before, 0) as effect_tco2e
from terms as t
inner join periods as p on t.period = p.period
cross join constants as k
left join baselines as b on t.input_no = b.input_no and t.period = b.period
