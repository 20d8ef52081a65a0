-- One row per tag and hour that has an amount. A tag that is a sum has only the hours that all of its parts have.
-- If a total, or a counter's increase, covers a part of a stop, its amount is spread over the hours outside the stop.
-- A rate that was read before a stop is not continued into the stop.
with summed as (
    select
        p.tag_no,
        h.hour_us,
        exact_sum(h.amount * p.scale) as amount,
        bool_and(h.has_reading) as has_reading,
        max(h.longest_span_min) as longest_span_min,
        arg_max_null(h.span_us, (h.longest_span_min, p.part_no)) as span_us
    from tag_parts as p
    inner join tag_hours as h on p.part_no = h.tag_no
    where p.tag_no <> p.part_no and h.amount is not null and hour_share(h.hour_us, p.from_us, p.to_us) = 1
    group by p.tag_no, h.hour_us, p.part_count
    having count(*) = p.part_count
),

hours as not materialized (
    select
        tag_no,
        hour_us,
        amount,
        has_reading,
        longest_span_min,
        span_us
    from tag_hours
    where amount is not null
    union all
    select * from summed
),

stopped as (
    select
        h.tag_no,
        h.hour_us,
        h.span_us,
        bool_and(s.is_rate) as is_rate,
        least(sum(hour_share(h.hour_us, s.stop_from_us, s.stop_to_us)), 1) as stopped_share
    from hours as h
    inner join stopped_tags as s
        on h.tag_no = s.tag_no and h.hour_us < s.stop_to_us and h.hour_us + 3600000000 > s.stop_from_us
    where h.span_us is not null and s.stop_from_us < s.stop_to_us and (not s.is_rate or h.span_us < s.stop_from_us)
    group by h.tag_no, h.hour_us, h.span_us
),

touched as (
    select distinct
        tag_no,
        span_us
    from stopped
    where not is_rate
),

spread as (
    select
        h.tag_no,
        h.span_us,
        share(exact_sum(h.amount), exact_sum(1 - coalesce(s.stopped_share, 0))) as amount_per_h
    from hours as h
    inner join touched as t on h.tag_no = t.tag_no and h.span_us = t.span_us
    left join stopped as s on h.tag_no = s.tag_no and h.hour_us = s.hour_us
    group by h.tag_no, h.span_us
)

select
    h.tag_no,
    h.hour_us,
    h.has_reading,
    h.longest_span_min,
    h.span_us,
    coalesce(
        case when s.is_rate then h.amount else r.amount_per_h end * (1 - coalesce(s.stopped_share, 0)), h.amount
    ) as amount
from hours as h
left join spread as r on h.tag_no = r.tag_no and h.span_us = r.span_us
left join stopped as s on h.tag_no = s.tag_no and h.hour_us = s.hour_us
