-- One row per recurring duty, subject and interval that has begun, with the first action that did the duty in it.
-- Intervals are counted from the duty's start, so one early or late action does not move the later intervals.
-- If the duty ends within an interval, nothing is due in that interval.
with numbered as (
    select
        d.*,
        s.through,
        unnest(range((s.through - d.start_date) // (28 * d.months + d.days) + 1)) as interval_no
    from duties as d
    cross join site as s
    where d.after_rule is null
),

intervals as (
    select
        duty,
        subject,
        performers,
        through,
        end_date as last_day,
        months_after(start_date, months * interval_no) + cast(days * interval_no as integer) as first_day,
        months_after(start_date, months * (interval_no + 1)) + cast(days * (interval_no + 1) - 1 as integer) as due_date
    from numbered
)

select
    i.duty,
    i.subject,
    i.first_day as start_date,
    i.due_date,
    a.date as done_date,
    a.done_by,
    a.source_row,
    coalesce(may_perform(a.done_by, i.performers), false) as is_done,
    case when is_done then 'done' when i.due_date > i.through then 'open' else 'missed' end as status
from intervals as i
left join actions as a
    on
        i.duty = a.duty and (i.subject is null or a.subject in ('*', i.subject))
        and a.date between i.first_day and least(i.due_date, i.through)
where i.first_day <= i.through and (i.due_date > i.last_day) is not true
qualify row_number() over (
    partition by i.duty, i.subject, i.first_day order by is_done desc, a.date asc, a.source_row asc
) = 1
