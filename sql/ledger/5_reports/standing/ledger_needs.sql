-- One row per unknown year and input that it is missing. If all of a year's inputs are supplied, the year becomes
-- known.
-- A figure that is unknown only because another one is unknown has no row. If a backfill asked for a year that is not
-- in the ledger at all, that year needs a row of records/history for each line in service. If the ledger has only a
-- part of that year, it needs the output of the other months.
-- noqa: disable=AM07
with of_lines as (
    select
        l.month,
        l.line as subject,
        o.tag as tags,
        unnest([
            case when l.hcfc22_t is null then case when o.tag is null then 'output_tag' else 'output' end end,
            -- If the meters have readings for some of the month's hours, they give the rate once the output and a
            -- sample are supplied.
            case
                when
                    l.generated_t is null and l.estimate_rate is null and (
                        coalesce(g.measured_flow, 0) = 0 or (l.hcfc22_t is not null and g.concentration is not null)
                    )
                    then 'waste_rate'
            end
        ]) as need
    from ledger_line_months as l
    left join line_tags as o on l.line = o.line and o.substance = 'hcfc22'
    left join ledger_stream_months as g on l.line = g.owner and l.month = g.month and g.role = 'hfc23'
),

of_streams as (
    select
        m.month,
        m.stream as subject,
        m.role <> 'hfc23' and m.estimated_t is null and (
            m.hours_measured + m.hours_adjusted = 0
            or (m.concentration is not null and b.generated_t is not null)
        ) as lacks_readings,
        unnest([
            case when lacks_readings then 'readings' end,
            case
                when m.concentration is null and (lacks_readings or m.measured_flow + m.cold_flow > 0) then 'sample'
            end
        ]) as need,
        unnest([concat_ws(', ', s.meter_a, s.meter_b, f.running_tag), s.concentration_tag]) as tags
    from ledger_stream_months as m
    inner join streams as s on m.stream_no = s.stream_no and s.role <> 'hcfc22'
    inner join ledger_balances as b on m.month = b.month and b.emitted_t is null
    left join facilities as f on s.owner = f.facility and s.role in ('inlet', 'voluntary_inlet')
),

-- The months that a backfill asked for and the ledger does not have, with each line that was in service.
absent as (
    select
        c.month,
        y.year,
        l.line as subject
    from ledger_calendar as c
    inner join backfill_years as y on year(c.month) = y.year
    inner join lines as l on (l.commercial_start > last_day(c.month)) is not true
    inner join equipment as e on l.line = e.subject and e.kind = 'line'
    where c.state in ('no_data', 'break') and (e.start_date > last_day(c.month) or e.end_date < c.month) is not true
),

by_month as (
    select * from of_lines
    union all by name
    select * from of_streams
    union all by name
    select
        a.month,
        a.subject,
        'other_months' as need
    from absent as a
    inner join site on a.month <= site.through
    where a.year in (
        select s.year from ledger_spans as s
        where s.source = 'readings'
    )
),

of_years as (
    select
        s.year,
        l.line as subject,
        unnest([
            case when l.hcfc22_t is null then 'yearly_output' end,
            case when l.generated_t is null and h.waste_rate is null and a.line is null then 'waste_rate' end
        ]) as need
    from ledger_spans as s
    inner join ledger_line_spans as l on s.span = l.span
    left join recorded_rates as h on l.line = h.line and s.year = h.year
    left join analysis_weights as a on l.line = a.line and s.span = a.span
    where s.source = 'history'
    union distinct
    select
        s.year,
        v.subject,
        'yearly_readings' as need
    from ledger_spans as s
    inner join ledger_terms as t on s.span = t.span
    inner join service_spans as v on s.end_us > v.from_us and s.start_us < v.to_us
    where
        s.source = 'history'
        and case v.kind when 'facility' then t.inlet_t is null when 'vent' then t.vent_t is null end
    union distinct
    select
        year,
        subject,
        'history_row' as need
    from absent
    where year not in (select s.year from ledger_spans as s)
)

select
    cast(year(month) as integer) as year,
    subject,
    need,
    min(tags) as tags,
    list(month order by month) as months
from by_month
where need is not null
group by year(month), subject, need
union all by name
select * from of_years
where need is not null
