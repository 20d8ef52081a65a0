-- One row per stream and hour that rests on an adjusted hour: of a meter, of a part of a meter that is a sum, or of
-- the signal that says whether an inlet's facility runs. It fills `adjusted_stream_hours`.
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
