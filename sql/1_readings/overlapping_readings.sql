-- One row per stored reading whose tag and time another has too, with what became of it.
-- A correction beats any other file, and a file's newest version beats its older ones.
-- If the readings left standing disagree, none is believed.
with contested as (
    select
        tag,
        time
    from stored_readings
    group by tag, time
    having count(*) > 1
),

ranked as (
    select
        r.*,
        bool_or(f.is_correction) over (partition by r.tag, r.time) and not f.is_correction as is_corrected,
        f.version < max(f.version) over versions as is_old,
        arg_max_null(r.value, (f.version, r.source_sheet, r.source_row)) over versions as newest_value,
        arg_max_null(r.censored, (f.version, r.source_sheet, r.source_row)) over versions as newest_censored,
        arg_max(r.good, (f.version, r.source_sheet, r.source_row)) over versions as newest_good
    from stored_readings as r
    inner join contested as c on r.tag = c.tag and r.time = c.time
    inner join source_files as f on r.source_file = f.source_file and r.source_sha256 = f.source_sha256
    where f.reading_count is not null
    window versions as (partition by r.tag, r.time, r.source_file)
),

compared as (
    select
        *,
        row_number() over (same order by is_corrected or is_old, source_file, source_sheet, source_row) = 1 as is_kept,
        min((coalesce(value, 'inf'), coalesce(censored, ''))) filter (not (is_corrected or is_old)) over same
        < max((coalesce(value, 'inf'), coalesce(censored, ''))) filter (not (is_corrected or is_old)) over same
            as is_conflict,
        bool_and(good) filter (not (is_corrected or is_old)) over same as all_good
    from ranked
    window same as (partition by tag, time)
)

select
    tag,
    tag_no,
    time,
    value,
    source_file,
    source_sheet,
    source_row,
    source_sha256,
    is_kept,
    case when is_kept then all_good and not is_conflict else good end as good,
    case when not (is_kept and is_conflict) then censored end as censored,
    case
        when
            is_old and (
                value is distinct from newest_value or good <> newest_good or censored is distinct from newest_censored
            )
            then 'revised'
        when is_corrected then 'corrected'
        when is_conflict and not is_old then 'conflict'
        when is_kept then 'kept'
        else 'duplicate'
    end as verdict
from compared
