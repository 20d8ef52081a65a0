-- One row per tag and hour that an adjustment touches, with its amount before and after.
-- These rows fill `adjusted_hours`. If two adjustments share an hour, it is listed under the one that covers more of
-- it.
with hours as (
    select
        b.amount as amount_before,
        r.amount as amount_after,
        coalesce(b.tag_no, r.tag_no) as tag_no,
        coalesce(b.hour_us, r.hour_us) as hour_us
    from tag_hours as b
    full join redone_hours as r on b.tag_no = r.tag_no and b.hour_us = r.hour_us
)

select
    a.source_row,
    t.tag,
    t.tag_no,
    h.hour_us,
    h.amount_before,
    h.amount_after,
    t.amount_unit as unit,
    make_timestamptz(h.hour_us) as hour,
    cast(make_timestamp(h.hour_us + z.offset_us) as date) as day
from hours as h
inner join tags as t on h.tag_no = t.tag_no
inner join adjustments as a on t.tag = a.tag and h.hour_us < a.to_us and h.hour_us + 3600000000 > a.from_us
inner join zone_offsets as z on h.hour_us >= z.from_us and h.hour_us < z.to_us
qualify row_number() over (
    partition by h.tag_no, h.hour_us order by hour_share(h.hour_us, a.from_us, a.to_us) desc, a.from_us asc
) = 1
