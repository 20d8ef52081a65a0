-- One row per tag in the exports. Observed: 1 if site.yml does not declare it.
select
    s.tag as subject,
    cast(make_timestamp(s.first_us + a.offset_us) as date) as start_date,
    cast(make_timestamp(s.last_us + z.offset_us) as date) as end_date,
    cast(s.tag not in (select i.name from instruments as i) as integer) as observed
from stored_tags as s
asof join zone_offsets as a on s.first_us >= a.from_us
asof join zone_offsets as z on s.last_us >= z.from_us
