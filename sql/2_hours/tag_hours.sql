-- One row per tag and local clock hour that any reading touches, with the amount that flowed in that hour.
-- If readings cover at least 45 minutes of the hour, the amount is scaled up to the whole hour. Otherwise it is NULL.
-- Time ranges that lie within one tick (tick.sql) are summed together. A time range that crosses into the next tick
-- keeps its own row, and is then cut into pieces.
with bundles as (
    select
        s.tag_no,
        s.from_us // k.tick_us as tick_no,
        case when s.to_us > (tick_no + 1) * k.tick_us then s.from_us end as crossing_from_us,
        sum(exact((s.from_flow + s.to_flow) / 2 * (s.to_us - s.from_us))) as amount,
        sum(case when s.from_flow is not null then s.to_us - s.from_us end) as covered_us,
        max(s.to_us - s.from_us) as longest_us,
        first(s.from_flow) as from_flow,
        first(s.to_flow) as to_flow,
        max(s.fault) as fault
    from flow_spans as s
    cross join tick as k
    group by all
),

pieces as (
    select
        b.*,
        k.tick_us,
        unnest(range(
            greatest(b.tick_no, h.from_us // k.tick_us),
            least(coalesce((b.crossing_from_us + b.longest_us - 1) // k.tick_us, b.tick_no), h.to_us // k.tick_us) + 1
        )) as piece_no
    from bundles as b
    cross join tick as k
    cross join horizon as h
),

-- The flow changes in a straight line over a time range, so a piece's mean flow is the flow at its middle.
cut as (
    select
        tag_no,
        piece_no,
        longest_us,
        crossing_from_us,
        fault,
        piece_no = tick_no as has_reading,
        greatest(piece_no * tick_us - crossing_from_us, 0) as offset_us,
        least((piece_no + 1) * tick_us - crossing_from_us, longest_us) - offset_us as length_us,
        case
            when crossing_from_us is null then amount
            else exact((from_flow + (to_flow - from_flow) * (offset_us + length_us / 2) / longest_us) * length_us)
        end as piece_amount,
        case when crossing_from_us is null or amount is null then covered_us else length_us end as piece_us
    from pieces
),

hour_ticks as (
    select
        c.hour_us,
        c.hour_end_us - c.hour_us as hour_length_us,
        unnest(range(c.hour_us // k.tick_us, c.hour_end_us // k.tick_us)) as tick_no
    from clock_hours as c
    cross join tick as k
)

select
    c.tag_no,
    h.hour_us,
    bool_or(c.has_reading) as has_reading,
    max(c.fault) as fault,
    coalesce(sum(c.piece_us), 0) / h.hour_length_us as coverage,
    case when coverage >= k.min_hour_coverage then cast(sum(c.piece_amount) as double) / coverage end as amount,
    max(c.longest_us) / 60000000 as longest_span_min,
    -- Identifies the reading that most of the hour comes from, if that reading covers more than an hour.
    arg_max(c.crossing_from_us, (c.piece_us, c.crossing_from_us)) filter (c.longest_us > 3660000000) as span_us
from cut as c
inner join hour_ticks as h on c.piece_no = h.tick_no
cross join constants as k
group by c.tag_no, h.hour_us, h.hour_length_us, k.min_hour_coverage
