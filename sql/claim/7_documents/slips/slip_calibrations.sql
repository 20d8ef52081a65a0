-- One row per calibration, slice and stream: the flow that its slip would add. An error answers for the days since the
-- calibration before. One that is missing from the record would answer for the days that have none.
with visits as (
    select
        input_no,
        subject as part,
        slipped_value,
        coalesce(date, date '9999-12-31') as date,
        kind = 'calibration' as is_recorded
    from typed_inputs
    where kind in ('calibration', 'calibration_missing')
),

parts as (
    select distinct
        tag,
        part
    from tag_parts
),

moved_days as (
    select
        v.input_no,
        r.stream_no,
        r.doubt,
        d.day,
        d.tag = r.meter_a as is_a,
        (1 + r.doubt * greatest(v.slipped_value, d.error)) / nullif(1 + r.doubt * d.error, 0) as factor
    from meter_days as d
    inner join stream_rules as r on d.tag in (r.meter_a, r.meter_b)
    inner join parts as p on d.tag = p.tag
    asof inner join visits as v on p.part = v.part and d.day < v.date
    where v.is_recorded or not d.is_calibrated
),

hours as (
    select
        d.input_no,
        h.slice_no,
        h.stream_no,
        h.counted_flow,
        h.flow_a * h.factor_a * case when d.is_a then coalesce(d.factor, 1) else 1 end as moved_a,
        h.flow_b * h.factor_b * case when d.is_a then 1 else coalesce(d.factor, 1) end as moved_b,
        case when d.doubt > 0 then greatest(moved_a, moved_b) else least(moved_a, moved_b) end as moved_flow
    from counted_hours as h
    inner join moved_days as d on h.stream_no = d.stream_no and h.day = d.day
)

select
    h.input_no,
    h.slice_no,
    h.stream_no,
    coalesce(exact_sum(h.moved_flow - h.counted_flow), 0)
    + case when f.substitute_flow > 0 then greatest(max(h.moved_flow) - f.substitute_flow, 0) else 0 end
    * f.hours_substituted as flow
from hours as h
inner join slice_flows as f on h.slice_no = f.slice_no and h.stream_no = f.stream_no
group by h.input_no, h.slice_no, h.stream_no, f.substitute_flow, f.hours_substituted
