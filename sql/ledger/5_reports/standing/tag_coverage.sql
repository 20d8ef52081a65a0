-- One row per measured tag and month, from the first year that the ledger or a claim needs to the run's last day.
-- Hours out of service or in a stop are not due. A sample tag covers a month with one good sample.
with first_month as (
    select
        make_date(cast(least(
            (select min(p.year) from ledger_spans as p),
            (select year(min(m.month)) from tag_months as m),
            case when s.crediting_start is not null then k.first_history_year end,
            year(s.through)
        ) as integer), 1, 1) as month
    from site as s
    cross join constants as k
),

listed as (
    select
        s.through,
        cast(unnest(generate_series(f.month, s.through, interval 1 month)) as date) as month
    from first_month as f
    cross join site as s
),

-- A month before all readings and records is not in `days`, and an hour more or less changes nothing there.
months as (
    select
        l.month,
        coalesce(min(d.start_us), epoch_us(l.month)) as start_us,
        coalesce(max(d.end_us), epoch_us(last_day(l.month) + 1)) as end_us
    from listed as l
    left join days as d on l.month = date_trunc('month', d.day) and l.through >= d.day
    group by l.month
),

due as (
    select
        v.tag,
        m.month,
        min(v.stream) as stream,
        bool_or(h.line is not null) as has_history,
        bool_or(v.is_meter and f.hours_missing = 0) as has_twin,
        cast(greatest(max(least(
            (least(v.to_us, m.end_us) - greatest(v.from_us, m.start_us, c.start_us)) // 3600000000,
            f.hours - f.hours_idle
        )), 0) as integer) as hours_due
    from tag_services as v
    cross join months as m
    left join calendar_months as c on m.month = c.month
    left join ledger_stream_months as f on v.stream_no = f.stream_no and m.month = f.month
    left join recorded_rates as h on v.line = h.line and year(m.month) = h.year
    group by v.tag, m.month
)

select
    d.tag,
    d.month,
    d.stream,
    d.hours_due,
    cast(r.hours_read as integer) as hours_read,
    cast(r.sample_count as integer) as sample_count,
    case
        when r.tag is not null then least(share(r.hours_read, d.hours_due), 1)
        when d.hours_due > 0 then 0
    end as coverage,
    case
        when coverage >= 1 - t.substituted_share then 'full'
        when coverage > 0 then 'part'
        when coverage is null then 'idle'
        when d.has_twin then 'twin'
        when d.has_history then 'history'
        else 'none'
    end as state
from due as d
cross join thresholds as t
left join tag_months as r on d.tag = r.tag and d.month = r.month
