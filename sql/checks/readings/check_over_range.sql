-- One row per sample above the laboratory's range, where a higher figure would mean more emitted. Observed: 1.
-- It lasts for as long as later months fall back on it.
select
    'monitored' as account,
    s.tag as subject,
    s.day as start_date,
    greatest(s.day, (
        select max(c.end_date) from concentrations as c
        where c.tag = s.tag and c.last_sample_date = s.day and c.sample_count = 0
    )) as end_date,
    1 as observed,
    s.reading,
    s.source_file,
    s.source_row
from samples as s
where s.is_unbounded and s.tag in (
    select u.tag from sample_uses as u
    where u.doubt > 0
)
