-- One row per name that a waiver may give, in lower case, and other subject that the waiver then also covers.
-- A stream covers its tags, and a tag covers its stream. One meter does not cover the stream's other meter.
with stream_tags as (
    select
        s.stream,
        p.tag,
        p.part
    from streams as s
    inner join tag_parts as p on p.tag in (s.meter_a, s.meter_b, s.concentration_tag, s.hcfc22_concentration_tag)
)

select distinct
    lower(unnest([stream, stream, tag, tag, part, part])) as named,
    unnest([tag, part, stream, part, stream, tag]) as subject
from stream_tags
