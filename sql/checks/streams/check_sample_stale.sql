-- One row per line, inlet or outlet with flow and slice or month. The drift of a meter's zero does not count as flow.
-- Observed: the days from the last sample to the end of the slice or month, including both days.
with drifting as (
    select
        u.stream_no,
        m.month
    from tag_uses as u
    inner join tag_days as d on u.tag_no = d.tag_no
    inner join usual_hours as m on d.tag_no = m.tag_no and date_trunc('month', d.day) = m.month
    cross join thresholds as t
    group by u.stream_no, m.month
    having bool_and(coalesce(d.highest <= t.idle_flow_share * m.usual, false))
)

select
    w.account,
    w.stream as subject,
    w.start_date,
    w.end_date,
    coalesce(cast(days_in(w.last_sample_date, w.end_date) as double), 'inf') as observed,
    s.concentration_tag as tag,
    w.last_sample_date
from stream_windows as w
inner join streams as s on w.stream_no = s.stream_no
anti join drifting as d on w.stream_no = d.stream_no and date_trunc('month', w.start_date) = d.month
where
    w.flow > 0 and (
        w.role in ('hfc23', 'inlet', 'voluntary_inlet')
        or (w.role = 'outlet' and w.last_sample_date is not null)
    )
