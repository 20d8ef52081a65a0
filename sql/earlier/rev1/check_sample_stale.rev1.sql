-- Revision 1 did not check the samples of an outlet.
select
    w.account,
    w.stream as subject,
    w.start_date,
    w.end_date,
    coalesce(cast(days_in(w.last_sample_date, w.end_date) as double), 'inf') as observed,
    format(
        'The last good sample of {} is from {}.',
        s.concentration_tag, coalesce(cast(w.last_sample_date as varchar), 'no day yet')
    ) as message
from stream_windows as w
inner join streams as s on w.stream_no = s.stream_no
where w.flow > 0 and w.role in ('hfc23', 'inlet', 'voluntary_inlet')
