-- One row per adjusted hour that still has a reading, in the form of `tag_hours`.
-- Cutting a span at an adjustment's edge makes no new reading, so what describes the readings stays as it was.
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
