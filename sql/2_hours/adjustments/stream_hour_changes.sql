-- One row per stream and hour that depends on an adjusted hour. These rows fill `adjusted_stream_hours`.
-- The adjusted tag is the stream's meter, a part of a meter that is a sum, or the signal that says whether an inlet's
-- facility is running.
with stream_tags as (
    select
        s.stream_no,
        unnest([s.meter_a, s.meter_b, f.running_tag]) as tag
    from streams as s
    left join facilities as f on s.owner = f.facility and s.role in ('inlet', 'voluntary_inlet')
)

select distinct
    s.stream_no,
    c.hour_us
from stream_tags as s
inner join tag_parts as p on s.tag = p.tag
inner join hour_changes as c on p.part_no = c.tag_no and hour_share(c.hour_us, p.from_us, p.to_us) > 0
