-- One row per account, stream and range of consecutive missing hours with one cause.
-- A range is cut where a slice or a month ends (stream_windows.sql).
with numbered as (
    select
        h.*,
        hour_no(h.hour_us) - row_number() over (partition by h.account, h.stream_no order by h.hour_us) as run_no
    from missing_hours as h
),

runs as (
    select
        n.account,
        n.stream_no,
        n.run_no,
        n.reads_zero,
        n.lacks_condition,
        w.start_date as window_start,
        min(n.day) as start_date,
        max(n.day) as end_date,
        min(n.hour_us) as from_us,
        max(n.hour_us) as last_us,
        count(*) as hours
    from numbered as n
    asof join stream_windows as w on n.account = w.account and n.stream_no = w.stream_no and n.day >= w.start_date
    group by n.account, n.stream_no, n.run_no, n.reads_zero, n.lacks_condition, w.start_date
)

select
    r.*,
    s.stream,
    case when r.lacks_condition then f.running_tag else n.names end as tags,
    case when r.lacks_condition then 1 else n.name_count end as tag_count
from runs as r
inner join streams as s on r.stream_no = s.stream_no
left join facilities as f on s.owner = f.facility
cross join lateral (
    select
        string_agg(distinct a.name, ', ' order by a.name) as names,
        count(distinct a.name) as name_count
    from meter_accuracies as a
    where a.tag in (s.meter_a, s.meter_b) and a.from_us <= r.last_us and a.to_us > r.from_us
) as n
