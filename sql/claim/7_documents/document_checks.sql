-- One row per monitoring period that is not blocked and typed input (typed_inputs.sql).
-- An input is listed if it belongs to the period, or if an error in it would change the period's ER.
-- `what_if_reductions` is the whole calculation, repeated once with each error.
with effects as (
    select
        i.input_no,
        p.monitoring_period,
        bool_or(i.first_day <= p.end_date and i.last_day >= p.start_date) as belongs,
        denoised(total(case when w.scenario is null then 0 else w.er_tco2e - e.er_tco2e end)) as effect_tco2e
    from typed_inputs as i
    cross join periods as p
    inner join period_emissions as e on p.period = e.period
    left join what_if_reductions as w on i.scenario = w.scenario and p.period = w.period
    -- A calibration that becomes overdue later does not change the list of a period that has already ended.
    where i.kind <> 'calibration_missing' or i.first_day <= p.end_date
    group by i.input_no, p.monitoring_period
)

select
    e.monitoring_period,
    i.kind,
    i.subject,
    i.date,
    i.value,
    i.slipped_value,
    i.source_file,
    i.source_row,
    e.effect_tco2e,
    row_number() over (
        partition by e.monitoring_period order by round(abs(e.effect_tco2e), 4) desc nulls first, i.input_no asc
    ) as rank
from effects as e
inner join typed_inputs as i on e.input_no = i.input_no
inner join monitoring_periods as m on e.monitoring_period = m.monitoring_period
where m.status <> 'blocked' and (e.belongs or e.effect_tco2e <> 0)
