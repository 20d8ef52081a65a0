-- One row per recurring duty, subject and interval that ended before the duty was done. Observed: 1.
select
    coalesce(subject, 'site') as subject,
    start_date,
    due_date as end_date,
    1 as observed,
    duty,
    done_by,
    source_row
from duty_intervals
where status = 'missed'
