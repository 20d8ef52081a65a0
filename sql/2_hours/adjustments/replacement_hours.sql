-- One row per adjusted hour that still has a reading, with the columns of `tag_hours`.
-- Cutting a time range at the start or end of an adjustment does not create a reading. So the columns that describe the
-- readings keep their earlier values.
-- noqa: disable=AM04
select
    r.* replace (
        coalesce(b.has_reading, r.has_reading) as has_reading,
        coalesce(b.longest_span_min, r.longest_span_min) as longest_span_min,
        case when b.tag_no is null then r.span_us else b.span_us end as span_us
    )
from redone_hours as r
inner join hour_changes as c on r.tag_no = c.tag_no and r.hour_us = c.hour_us
left join tag_hours as b on r.tag_no = b.tag_no and r.hour_us = b.hour_us
