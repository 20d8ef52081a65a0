-- One row per tag and local clock hour that any reading touches: the integral over the hour.
-- An hour covered for 45 minutes is scaled up to the whole; one covered for less has no amount.
-- Every zone's hours start on a quarter hour of UTC, so spans are cut at quarters and then matched to hours.
with spans as (
    select * from rate_spans
    union all by name
    select * from total_spans
    union all by name
    select * from counter_spans
),

pieces as (
    select
        s.*,
        unnest(range(
            greatest(s.from_us, h.from_us) // 900000000, (least(s.to_us, h.to_us) - 1) // 900000000 + 1
        )) as quarter_no
    from spans as s
    cross join horizon as h
),

measured as (
    select
        *,
        greatest(from_us, quarter_no * 900000000) as start_us,
        least(to_us, (quarter_no + 1) * 900000000) - start_us as length_us,
        from_flow + (to_flow - from_flow) * (start_us - from_us + length_us / 2) / (to_us - from_us) as mean_flow
    from pieces
),

quarters as (
    select
        hour_us,
        hour_end_us,
        unnest(range(hour_us // 900000000, hour_end_us // 900000000)) as quarter_no
    from clock_hours
),

hours as (
    select
        m.tag_no,
        q.hour_us,
        q.hour_end_us - q.hour_us as hour_length_us,
        exact_sum(m.mean_flow * m.length_us) as covered_amount,
        coalesce(sum(m.length_us) filter (m.mean_flow is not null), 0) as covered_us,
        max(m.to_us - m.from_us) as longest_span_us,
        bool_or(m.from_us >= q.hour_us) as has_reading,
        bool_or(m.is_negative) is true as is_negative,
        bool_or(m.is_drop) is true as is_drop,
        bool_or(m.is_overlap) is true as is_overlap
    from measured as m
    inner join quarters as q on m.quarter_no = q.quarter_no
    group by m.tag_no, q.hour_us, q.hour_end_us
)

select
    h.tag_no,
    h.hour_us,
    h.has_reading,
    h.is_negative,
    h.is_drop,
    h.is_overlap,
    h.covered_us / h.hour_length_us as coverage,
    case when coverage >= k.min_hour_coverage then h.covered_amount / coverage end as amount,
    h.longest_span_us / 60000000 as longest_span_min
from hours as h
cross join constants as k
