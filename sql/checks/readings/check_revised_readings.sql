-- One row per run of hours that a newer version of a file changed. Observed: how many readings.
select
    tag as subject,
    start_date,
    end_date,
    reading_count as observed,
    format(
        'A newer version of a file changed {} reading(s). The first was {}.',
        reading_count, first_case
    ) as message
from overlap_runs
where verdict = 'revised'
