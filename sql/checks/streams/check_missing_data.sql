-- One row per stream and slice or month. Observed: the share of its hours that no meter has.
with causes as (
    select
        account,
        stream_no,
        window_start,
        sum(hours) as hours,
        bool_or(reads_zero) as reads_zero,
        list(distinct day_range(start_date, end_date) order by day_range(start_date, end_date)) as ranges,
        format(
            '{} on {}{}.', cause, array_to_string(ranges[:8], ', '),
            case when len(ranges) > 8 then format(' and {} more', len(ranges) - 8) else '' end
        ) as detail
    from gaps
    group by account, stream_no, window_start, cause
)

select
    w.account,
    w.stream as subject,
    w.start_date,
    w.end_date,
    coalesce(sum(c.hours), 0) / w.hours as observed,
    format(
        '{} of {} hours ({:.1f}%) have no meter reading. {}{}',
        sum(c.hours), w.hours, 100 * observed, string_agg(c.detail, ' ' order by c.detail),
        case when bool_or(c.reads_zero) then ' If the line stood still, add that to records/stops.' else '' end
    ) as message
from stream_windows as w
left join causes as c on w.account = c.account and w.stream_no = c.stream_no and w.start_date = c.window_start
group by w.account, w.stream, w.start_date, w.end_date, w.hours
