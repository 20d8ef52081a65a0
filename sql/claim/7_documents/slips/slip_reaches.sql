-- One row per calibration or stop and stream that an error in it can change, with the time of the slices that it
-- affects.
-- A calibration affects the days back to the calibration before it. A stop affects all the totals that are spread
-- around it. `span_us` is the longest time that one reading of its streams covers.
with spans as (
    select
        o.subject,
        cast(greatest(max(h.longest_span_min), 60) * 60000000 as bigint) as span_us
    from stream_owners as o
    inner join stream_rules as s on o.stream_no = s.stream_no
    inner join tag_parts as p on p.tag_no in (s.tag_no_a, s.tag_no_b)
    inner join tag_hours as h on p.part_no = h.tag_no
    where o.subject in (select t.subject from stops as t)
    group by o.subject
),

reached as (
    select
        i.scenario,
        i.kind,
        i.source_row,
        m.stream_no,
        l.start_us,
        l.end_us,
        0 as span_us
    from typed_inputs as i
    inner join tag_parts as p on i.subject = p.part and i.kind like 'calibration%'
    inner join meters as m on p.tag = m.tag
    -- If a calibration with a gross error was left out, it would also make the last calibration invalid. That one is at
    -- most this old.
    cross join constants as k
    inner join slices as l on i.last_day >= l.start_date
    where
        i.first_day <= l.end_date
        or (i.kind = 'calibration_missing' and i.first_day <= months_after(l.end_date, k.calibration_months + 1))
    union all
    select
        i.scenario,
        i.kind,
        i.source_row,
        o.stream_no,
        l.start_us,
        l.end_us,
        n.span_us
    from typed_inputs as i
    inner join stops as s on i.source_row = s.source_row and i.kind = 'stop'
    inner join stream_owners as o on s.subject = o.subject and o.kind <> 'vent'
    inner join spans as n on s.subject = n.subject
    inner join slices as l on s.to_us + n.span_us > l.start_us and s.from_us - n.span_us < l.end_us
)

select
    scenario,
    kind,
    source_row,
    stream_no,
    span_us,
    min(start_us) as from_us,
    max(end_us) as to_us
from reached
group by all
