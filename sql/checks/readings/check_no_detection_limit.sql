-- One row per tag and month with non-detects, such as ND. Observed: how many of them have no detection limit.
select
    'monitored' as account,
    tag as subject,
    min(day) as start_date,
    max(day) as end_date,
    count(*) as observed,
    arg_min(source_file, time_us) as source_file,
    arg_min(source_row, time_us) as source_row
from samples
where censored = '<' and reading is null
group by tag, date_trunc('month', day)
