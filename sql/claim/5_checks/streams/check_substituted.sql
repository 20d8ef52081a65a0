-- One row per run of hours that no meter has. Observed: its hours.
select
    stream as subject,
    start_date,
    end_date,
    hours as observed,
    format('No meter has {} hour(s) in a row; they were filled in against the claim.', hours) as message
from hour_runs
where kind = 'substituted'
