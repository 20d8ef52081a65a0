-- One row per intervention and month or period that it touches.
-- Observed: the tonnes that it changed there, in either direction, as a share of the month's generation or of the
-- period's ER. If those tonnes are not known, the intervention counts as material.
with spans as (
    select
        p.start_date,
        p.end_date,
        abs(e.er_tco2e) / p.gwp as whole_t
    from periods as p
    inner join period_emissions as e on p.period = e.period
    union all
    select
        start_date,
        end_date,
        generated_t as whole_t
    from ledger_balances
    where month is not null
),

parts as (
    select
        i.*,
        i.subject as changed,
        s.whole_t,
        s.start_date as span_start,
        s.end_date as span_end,
        abs(i.moved_t) * days_in(greatest(i.start_date, s.start_date), least(i.end_date, s.end_date))
        / days_in(i.start_date, i.end_date) as part_t
    from interventions as i
    inner join spans as s on i.start_date <= s.end_date and i.end_date >= s.start_date
    where i.moved_t is not null or i.kind = 'waiver'
)

select
    'site' as subject,
    greatest(min(start_date), span_start) as start_date,
    least(max(end_date), span_end) as end_date,
    kind,
    source_file,
    source_row,
    concat_ws(' ', kind, source_file, source_row) as about,
    string_agg(distinct changed, ', ' order by changed) as subjects,
    total(part_t) as moved_t,
    least(coalesce(times(total(part_t), whole_t), 1), 1) as observed
from parts
group by kind, source_file, source_row, span_start, span_end, whole_t
