-- One row per monitoring period that is not blocked, and typed input that belongs to it or whose slip would reach it.
with effects as (
    select
        e.input_no,
        p.monitoring_period,
        bool_or(e.is_direct) as is_direct,
        denoised(total(e.effect_tco2e)) as effect_tco2e
    from slip_effects as e
    inner join periods as p on e.period = p.period
    group by e.input_no, p.monitoring_period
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
where m.status <> 'blocked' and (e.is_direct or e.effect_tco2e <> 0)
