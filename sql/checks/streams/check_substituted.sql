-- One row per range of consecutive hours with no reading. Observed: the hours.
select
    account,
    stream as subject,
    min(start_date) as start_date,
    max(end_date) as end_date,
    sum(hours) as observed,
    bool_or(reads_zero) as reads_zero,
    list_sort(list(distinct struct_pack(tags, reads_zero, tag_count))) as causes
from gaps
group by account, stream, run_no
