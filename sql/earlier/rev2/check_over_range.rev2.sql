-- Revision 2 ignored a sample above its tag's `max`.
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
