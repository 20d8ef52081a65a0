-- One row per stream and slice or month. Observed: the share of its hours that have no reading.
with causes as (
    select
        account,
        stream_no,
        window_start,
        reads_zero,
        sum(hours) as hours,
        list_sort(list(distinct [start_date, end_date])) as ranges,
        struct_pack(tags, reads_zero, tag_count, days := ranges[:8], more := greatest(len(ranges) - 8, 0)) as cause
    from gaps
    group by account, stream_no, window_start, tags, tag_count, reads_zero
)

select
    w.account,
    w.stream as subject,
    w.start_date,
    w.end_date,
    coalesce(sum(c.hours), 0) / w.hours as observed,
    sum(c.hours) as missing_hours,
    w.hours,
    bool_or(c.reads_zero) as reads_zero,
    list(c.cause order by c.cause) as causes
from stream_windows as w
left join causes as c on w.account = c.account and w.stream_no = c.stream_no and w.start_date = c.window_start
group by w.account, w.stream, w.start_date, w.end_date, w.hours
