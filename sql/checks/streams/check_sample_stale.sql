-- One row per line, inlet or outlet with flow and slice or month. Observed: the days from its last sample to
-- its end, both counted.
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
where
    w.flow > 0 and (
        w.role in ('hfc23', 'inlet', 'voluntary_inlet')
        or (w.role = 'outlet' and w.last_sample_date is not null)
    )
