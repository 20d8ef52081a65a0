-- One row per tag and export with bad readings, and the rows to look at. It reads every reading in the lake.
select
    tag,
    source_file,
    source_sheet,
    count(*) as bad_readings,
    min(time) as first_time,
    max(time) as last_time,
    min(source_row) as first_row,
    max(source_row) as last_row
from readings
where not good
group by tag, source_file, source_sheet
order by bad_readings desc, tag asc, source_file asc, source_sheet asc
