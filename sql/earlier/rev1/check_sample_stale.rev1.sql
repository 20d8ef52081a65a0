-- Revision 1 did not check the samples of an outlet.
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
where w.flow > 0 and w.role in ('hfc23', 'inlet', 'voluntary_inlet')
