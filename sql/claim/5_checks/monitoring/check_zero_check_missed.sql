-- One row per HFC-23 meter and gap between zero checks. Observed: the length of the gap, in days.
select
    subject,
    start_date,
    end_date,
    next_day_done - last_day_done as observed
from routine_gaps
where routine = 'zero_check'
