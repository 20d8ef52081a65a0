-- One row per tag and month with results such as ND. Observed: how many have no limit to count at.
select
    'monitored' as account,
    tag as subject,
    min(day) as start_date,
    max(day) as end_date,
    count(*) as observed,
    format(
        '{} result(s) are below a detection limit that is not known. The first is in {}.',
        observed, arg_min(format('{} row {}', source_file, source_row), time_us)
    ) as message
from samples
where censored = '<' and reading is null
group by tag, date_trunc('month', day)
