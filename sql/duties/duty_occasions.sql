-- One row per occasion on which a duty was due. For a recurring duty, that is each interval.
-- For a duty that follows a rule, it is each finding of that rule. The first action that explains the finding does the
-- duty.
-- noqa: disable=AM04
with follow_ups as (
    select
        d.duty,
        f.subject,
        f.start_date,
        a.date as done_date,
        a.done_by,
        a.source_row,
        months_after(f.start_date, d.months) + d.days as due_date,
        coalesce(may_perform(a.done_by, d.performers), false) as is_done,
        case
            when is_done then case when done_date <= due_date then 'done' else 'late' end
            when due_date > s.through then 'open'
            else 'overdue'
        end as status
    from duties as d
    inner join finding_occurrences as f
        on d.after_rule = f.rule and d.start_date <= f.end_date and (d.end_date < f.start_date) is not true
    cross join site as s
    left join finding_actions as a on f.rule = a.rule and f.subject = a.subject and f.start_date = a.start_date
    qualify row_number() over (
        partition by d.duty, f.subject, f.start_date order by is_done desc, a.date asc, a.source_row asc
    ) = 1
)

select * from duty_intervals
union all by name
select * from follow_ups
