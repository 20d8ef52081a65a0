-- One row per typed input and period: how far its slip would move the ER before v06. It only ranks the inputs.
with outputs as (
    select
        s.*,
        least(cast(sum(exact(s.hcfc22_t)) over this_year as double), s.cap_t) as capped_t
    from slip_lines as s
    inner join typed_inputs as i on s.input_no = i.input_no and i.kind like 'history%'
    window this_year as (partition by s.input_no, s.crediting_year order by s.period_no)
),

baselines as (
    select
        input_no,
        period,
        (capped_t - lag(capped_t, 1, 0) over (partition by input_no, crediting_year order by period_no)) * w_baseline
        - baseline_hfc23_t as baseline_t
    from outputs
),

to_date as (
    select
        s.input_no,
        s.period,
        s.inlet_t,
        s.outlet_t,
        p.period_no,
        p.crediting_year,
        p.gwp,
        c.credited_t * (1 - p.regulated_fraction) as old_baseline_t,
        i.kind = 'regulated_fraction' and i.subject = s.period as is_regulated,
        s.is_direct or b.input_no is not null or is_regulated as is_direct,
        case when is_regulated then i.slipped_value else p.regulated_fraction end as new_fraction,
        greatest(0, least(
            c.inlet_to_date_t + cast(sum(exact(s.inlet_t - s.uncredited_t)) over this_year as double),
            c.limit_to_date_t + cast(sum(exact(coalesce(b.baseline_t, 0) - s.sold_t)) over this_year as double)
        )) as new_to_date_t
    from slip_balances as s
    inner join typed_inputs as i on s.input_no = i.input_no
    inner join periods as p on s.period = p.period
    inner join credited_inlets as c on s.period = c.period
    left join baselines as b on s.input_no = b.input_no and s.period = b.period
    window this_year as (partition by s.input_no, p.crediting_year order by p.period_no)
)

select
    t.input_no,
    t.period,
    t.is_direct,
    t.gwp * (
        (t.new_to_date_t - lag(t.new_to_date_t, 1, 0) over this_year) * (1 - t.new_fraction)
        - t.old_baseline_t - t.outlet_t
    ) - k.co2_per_hfc23 * t.inlet_t as effect_tco2e
from to_date as t
cross join constants as k
window this_year as (partition by t.input_no, t.crediting_year order by t.period_no)
