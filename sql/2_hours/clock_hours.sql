-- One row per local clock hour within `horizon`, the time range of the calculation. A day has 23, 24 or 25 hours.
with local_hours as (
    select
        z.offset_us,
        greatest(z.from_us, h.from_us) as from_us,
        least(z.to_us, h.to_us) as to_us,
        unnest(range(
            hour_no(greatest(z.from_us, h.from_us) + z.offset_us),
            hour_no(least(z.to_us, h.to_us) + z.offset_us - 1) + 1
        )) * 3600000000 as local_us
    from zone_offsets as z
    inner join horizon as h on z.from_us < h.to_us and z.to_us > h.from_us
)

select
    greatest(local_us - offset_us, from_us) as hour_us,
    least(local_us - offset_us + 3600000000, to_us) as hour_end_us,
    cast(make_timestamp(local_us) as date) as day
from local_hours
