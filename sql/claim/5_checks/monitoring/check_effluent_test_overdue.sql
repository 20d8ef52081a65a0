-- One row per effluent and gap between its tests. Observed: the days by which the next test was late.
select
    'site' as subject,
    g.start_date,
    g.end_date,
    g.next_day_done - months_after(g.last_day_done, t.effluent_months) as observed,
    g.subject as about,
    g.subject as parameter
from routine_gaps as g
cross join thresholds as t
where g.routine = 'effluent'
