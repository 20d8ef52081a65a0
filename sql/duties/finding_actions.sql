-- One row per finding and logged action that explains it. The action must name the finding's rule, and their days must
-- overlap.
-- The action's subject must be the finding's subject, or `*`, or empty. A stream and its tags also match each other.
with stream_tags as (
    select
        stream,
        unnest([meter_a, meter_b, concentration_tag]) as tag
    from streams
),

related as (
    select
        stream as subject,
        tag as other
    from stream_tags
    union all
    select
        tag as subject,
        stream as other
    from stream_tags
)

select distinct
    f.rule,
    f.subject,
    f.start_date,
    f.end_date,
    a.date,
    a.done_by,
    a.description,
    a.reference,
    a.source_file,
    a.source_row
from finding_occurrences as f
inner join actions as a on f.rule = a.explains and f.start_date <= a.end_date and f.end_date >= a.start_date
left join related as r on f.subject = r.subject
where lower(coalesce(a.subject, '*')) in ('*', lower(f.subject), lower(r.other))
