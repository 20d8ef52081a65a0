-- One row per stored reading that has the same tag and time as another, with the decision about it.
-- A correction replaces the readings of any other file. Within a series, the latest file replaces the earlier ones. A
-- series is the versions of one file, or the files that revise each other according to `sources`.
-- If the remaining readings disagree, none of them is used.
with files as (
    select
        source_file,
        source_sha256,
        version,
        is_correction,
        series_rank,
        dense_rank() over (order by series) as series_no,
        count(*) over (partition by series) > 1 as has_versions
    from source_files
    where reading_count is not null
),

filed as materialized (
    select
        r.tag,
        r.tag_no,
        r.time,
        r.value,
        r.good,
        r.censored,
        r.source_sheet,
        r.source_row,
        f.version,
        f.is_correction,
        f.series_no,
        f.series_rank,
        f.has_versions
    from stored_readings as r
    inner join files as f on r.source_file = f.source_file and r.source_sha256 = f.source_sha256
),

contested as (
    select
        tag,
        time,
        bool_or(is_correction) as has_correction
    from filed
    group by tag, time
    having count(*) > 1
),

newest as (
    select
        tag,
        time,
        series_no,
        max(series_rank) as newest_rank,
        arg_max_null(value, (series_rank, source_sheet, source_row)) as value,
        arg_max_null(censored, (series_rank, source_sheet, source_row)) as censored,
        arg_max(good, (series_rank, source_sheet, source_row)) as good
    from filed
    where has_versions
    group by tag, time, series_no
),

ranked as materialized (
    select
        r.*,
        c.has_correction and not r.is_correction as is_corrected,
        coalesce(r.series_rank < n.newest_rank, false) as is_old,
        (
            r.value is distinct from n.value or r.good <> n.good or r.censored is distinct from n.censored
        ) as is_unlike_new,
        row_number() over (
            partition by r.time, r.tag order by is_corrected or is_old, r.series_no, r.source_sheet, r.source_row
        ) = 1 as is_kept
    from filed as r
    inner join contested as c on r.tag = c.tag and r.time = c.time
    left join newest as n on r.tag = n.tag and r.time = n.time and r.series_no = n.series_no
),

standing as (
    select
        tag,
        time,
        min(coalesce(value, 'inf')) < max(coalesce(value, 'inf'))
        or min(coalesce(censored, '')) < max(coalesce(censored, '')) as is_conflict,
        bool_and(good) as all_good
    from ranked
    where not (is_corrected or is_old)
    group by tag, time
)

select
    r.tag,
    r.tag_no,
    r.time,
    r.value,
    f.source_file,
    r.source_sheet,
    r.source_row,
    f.source_sha256,
    r.is_kept,
    case when r.is_kept then s.all_good and not s.is_conflict else r.good end as good,
    case when not (r.is_kept and s.is_conflict) then r.censored end as censored,
    case
        when r.is_old and r.is_unlike_new then 'revised'
        when r.is_corrected then 'corrected'
        when s.is_conflict and not r.is_old then 'conflict'
        when r.is_kept then 'kept'
        else 'duplicate'
    end as verdict
from ranked as r
inner join standing as s on r.tag = s.tag and r.time = s.time
inner join files as f on r.version = f.version
