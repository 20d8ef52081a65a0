-- One row per waiver that has begun by the run's last day, with its days that lie within the run.
-- `last_known_day` is the run's last day, or the day of the latest reading if that is later.
with run as (
    select
        s.through,
        least(s.crediting_start, (select min(m.start_date) from calendar_months as m), s.through) as first_day,
        greatest(s.through, (select cast(make_timestamp(max(t.last_us)) as date) + 1 from stored_tags as t))
            as last_known_day
    from site as s
)

select
    w.rule,
    w.subject as named,
    w.start_date as waived_from,
    w.end_date as waived_to,
    w.source_file,
    w.source_row,
    r.last_known_day,
    greatest(w.start_date, r.first_day) as start_date,
    greatest(least(w.end_date, r.through), r.first_day) as end_date
from waivers as w
inner join run as r on w.start_date <= r.through
