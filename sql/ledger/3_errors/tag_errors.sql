-- One row per tag and time range: the instrument that measures it, and how far a reading may be wrong.
-- `accuracy` is a share of the reading. `span_error` is in the tag's amount unit, and for a flow it is per hour.
-- The parts of a sum count as one instrument. So declaring one meter as several parts does not make it more accurate.
with slopes as (
    select
        tag_no,
        (max(stock_t) - min(stock_t)) / (max(level) - min(level)) as t_per_level
    from tank_levels
    group by tag_no
),

parts as (
    select
        p.tag,
        i.instrument,
        i.accuracy,
        greatest(p.from_us, i.from_us) as from_us,
        least(p.to_us, i.to_us) as to_us,
        case i.kind
            when 'rate' then i.rate_per_us / 3600000000
            when 'total' then i.interval_us / 3600000000 + 24 * i.interval_days + 730.5 * i.interval_months
            else 1
        end as span_hours,
        i.accuracy_of_span * i.span * coalesce(l.t_per_level, 1) * i.scale * p.scale / span_hours as span_error
    from tag_parts as p
    inner join instruments as i on p.part = i.tag and p.from_us < i.to_us and p.to_us > i.from_us
    left join slopes as l on i.tag_no = l.tag_no
),

changes as (
    select distinct
        tag,
        from_us
    from parts
),

stretches as (
    select
        c.tag,
        c.from_us,
        min(p.to_us) as to_us,
        case when min(coalesce(p.instrument, c.tag)) = max(coalesce(p.instrument, c.tag)) then min(p.instrument) end
            as shared_instrument,
        max(p.accuracy) as accuracy,
        coalesce(exact_sum(p.span_error), 0) as span_error
    from changes as c
    inner join parts as p on c.tag = p.tag and c.from_us >= p.from_us and c.from_us < p.to_us
    group by c.tag, c.from_us
)

-- One instrument has one accuracy: the worst that any of its tags states.
select
    s.tag,
    s.from_us,
    s.span_error,
    coalesce(s.shared_instrument, s.tag) as instrument,
    max(o.accuracy) as accuracy
from stretches as s
inner join stretches as o
    on
        coalesce(s.shared_instrument, s.tag) = coalesce(o.shared_instrument, o.tag)
        and s.from_us < o.to_us and s.to_us > o.from_us
group by s.tag, s.from_us, s.span_error, s.shared_instrument
