-- One row per waiver that covers every subject, or covers days in the future. Observed: 1.
select
    'site' as subject,
    start_date,
    end_date,
    1 as observed,
    rule as waived_rule,
    waived_to,
    source_file,
    source_row,
    source_row as about,
    named = '*' as is_blanket,
    waived_to > last_known_day as is_ahead
from waiver_days
where is_blanket or is_ahead
