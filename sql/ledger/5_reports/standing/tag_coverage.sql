-- One row per measured tag and month, from the first month of `ledger_calendar` to the run's last day.
-- No readings are due for hours out of service or in a stop. For a sample tag, one good sample covers the month.
-- A month before all readings and records is not in `days`. It uses UTC, because an hour more or less does not matter
-- there.
with months as (
    select
        l.month,
        l.state = 'break' as is_break,
        coalesce(min(d.start_us), epoch_us(l.month)) as start_us,
        coalesce(max(d.end_us), epoch_us(last_day(l.month) + 1)) as end_us
    from ledger_calendar as l
    inner join site as s on l.month <= s.through
    left join days as d on l.month = date_trunc('month', d.day) and s.through >= d.day
    group by l.month, l.state
),

-- The record that is used instead of a line's readings. Outside the ledger, a claim still uses its history.
records as (
    select
        v.line,
        m.month,
        case when y.source = 'history' or (c.month is null and m.month < s.crediting_start) then h.line end as row_line,
        case when row_line is not null and h.hcfc22_t is not null then 'history' end as for_output,
        case
            when l.needs_no_meters then l.record
            when row_line is not null and (h.waste_rate is not null or h.hcfc22_t = 0) then 'history'
            when y.source = 'history' and g.source = 'analyses' then 'analyses'
        end as for_gas
    from lines as v
    cross join months as m
    cross join site as s
    left join calendar_months as c on m.month = c.month
    left join ledger_spans as y on year(m.month) = y.year and y.month is null
    left join ledger_line_spans as g on y.span = g.span and v.line = g.line
    left join ledger_line_rates as l on v.line = l.line and m.month = l.month
    left join recorded_rates as h on v.line = h.line and year(m.month) = h.year
),

due as (
    select
        v.tag,
        m.month,
        min(v.stream) as stream,
        m.is_break,
        min(case when s.role = 'hcfc22' then h.for_output else h.for_gas end) as record,
        bool_or(v.is_meter and f.hours_missing = 0) as has_twin,
        cast(greatest(max(least(
            (least(v.to_us, m.end_us) - greatest(v.from_us, m.start_us, c.start_us)) // 3600000000,
            f.hours - f.hours_idle
        )), 0) as integer) as hours_due
    from tag_services as v
    cross join months as m
    left join calendar_months as c on m.month = c.month
    left join ledger_stream_months as f on v.stream_no = f.stream_no and m.month = f.month
    left join streams as s on v.stream_no = s.stream_no
    left join records as h on v.line = h.line and m.month = h.month
    group by v.tag, m.month, m.is_break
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
        when d.is_break then 'break'
        else coalesce(d.record, 'none')
    end as state
from due as d
cross join thresholds as t
left join tag_months as r on d.tag = r.tag and d.month = r.month
