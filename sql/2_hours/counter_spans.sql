-- One row per pair of consecutive readings of a totalizer, glitches apart: the rise, spread evenly between them.
-- A fall that is no rollover has no flow, which leaves its stretch uncovered.
with paired as (
    select
        tag_no,
        time_us as from_us,
        lead(time_us) over by_time as to_us,
        rise(value, lead(value) over by_time, rollover) as amount,
        lead(value) over by_time <> next as skips_glitch
    from counter_points
    where not is_glitch
    window by_time as (partition by tag_no order by time_us)
)

select
    t.serves_no as tag_no,
    p.from_us,
    p.to_us,
    p.amount * t.scale / (p.to_us - p.from_us) as from_flow,
    from_flow as to_flow,
    case when p.amount is null or p.skips_glitch then cast('drop' as fault) end as fault
from paired as p
inner join instruments as t on p.tag_no = t.tag_no
where p.to_us is not null
