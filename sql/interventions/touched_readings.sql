-- One row per reading that a person added or removed, except through records/adjustments.
-- `is_restored` marks a reading that is not used now, but would be used without the intervention.
-- noqa: disable=AM07
with corrections as (
    select source_file from source_files
    where is_correction and reading_count is not null
),

files as (
    select distinct
        source_file,
        series
    from source_files
),

touched as (
    select
        case o.verdict when 'corrected' then 'correction' else 'revision' end as kind,
        kept.source_file,
        o.tag_no,
        o.time,
        o.value,
        o.good,
        o.censored,
        true as is_restored
    from overlapping_readings as o
    inner join overlapping_readings as kept on o.tag = kept.tag and o.time = kept.time and kept.is_kept
    inner join files as f on o.source_file = f.source_file
    inner join files as kept_file on kept.source_file = kept_file.source_file
    where o.verdict = 'corrected' or (o.verdict = 'revised' and f.series = kept_file.series)
    union all by name
    select
        kind,
        source_file,
        tag_no,
        time,
        value,
        good,
        censored,
        true as is_restored
    from withdrawn_readings
    union all by name
    select
        'correction' as kind,
        r.source_file,
        r.tag_no,
        r.time,
        false as is_restored
    from settled_readings as r
    inner join corrections as c on r.source_file = c.source_file
    union all by name
    select
        'max' as kind,
        'site.yml' as source_file,
        r.tag_no,
        r.time,
        false as is_restored
    from settled_readings as r
    inner join instruments as i on r.tag_no = i.tag_no and i.max_value is not null
    -- A value beyond 10^12 is a historian's code for "no value", so it is bad with or without a `max`.
    where r.good and r.value > i.max_value and r.value <= 1e12
)

select
    *,
    dense_rank() over (order by kind, source_file) as intervention_no
from touched
where tag_no is not null
qualify row_number() over (partition by kind, source_file, tag_no, time, is_restored order by good desc, value asc) = 1
