-- One row per tag, instrument that measures it, and time range in which that instrument is used.
select
    p.tag,
    p.part,
    i.name,
    i.accuracy,
    greatest(p.from_us, i.from_us) as from_us,
    least(p.to_us, i.to_us) as to_us
from tag_parts as p
inner join instruments as i on p.part = i.tag and p.from_us < i.to_us and p.to_us > i.from_us
