-- One row per instrument and piece. A piece is a time range whose hours are recomputed. Each adjustment is a piece. So
-- are the hour before it and the hour after it, which do not change but may share a clock hour with it.
-- A piece is computed from a copy of its instrument, in which every reading is multiplied by `factor` and then
-- increased by `addend`. Pieces with the same factor and addend share one copy.
-- A counter's copy is not changed, because the adjustment applies to the counter's increases.
with windows as (
    select
        *,
        lag(to_us) over by_time as earlier_to_us,
        lead(from_us) over by_time as later_from_us
    from adjustments
    window by_time as (partition by tag order by from_us)
),

pieces as (
    select
        tag,
        source_row,
        action,
        value,
        from_us,
        to_us
    from windows
    union all by name
    select
        tag,
        greatest(from_us - 3600000000, earlier_to_us) as from_us,
        from_us as to_us
    from windows
    union all by name
    select
        tag,
        to_us as from_us,
        least(to_us + 3600000000, later_from_us - 3600000000) as to_us
    from windows
    union all by name
    -- If a rate applies only during an operating time, the readings of the operating time's tag are needed too.
    select
        i.operating_time as tag,
        w.from_us - 3600000000 - i.max_gap_us as from_us,
        w.to_us + 3600000000 + i.max_gap_us as to_us
    from windows as w
    inner join instruments as i on w.tag = i.tag
    where i.operating_time is not null
),

longest_spans as (
    select
        tag_no,
        cast(max(longest_span_min) * 60000000 as bigint) as span_us
    from tag_hours
    group by tag_no
)

select
    p.source_row,
    p.from_us,
    p.to_us,
    i.tag_no,
    i.serves_no,
    i.kind,
    i.scale,
    coalesce(p.action = 'invalid', false) as is_invalid,
    case when p.action = 'multiply' then p.value else 1 end as factor,
    case when p.action = 'add' then p.value else 0 end as addend,
    case when i.kind = 'counter' then 1 else factor end as copy_factor,
    case when i.kind = 'counter' then 0 else addend end as copy_addend,
    cast(dense_rank() over (order by i.tag_no, copy_factor, copy_addend) as integer) as copy_no,
    -- Readings up to this far outside the piece can affect it. A counter's glitch is detected from the values before
    -- and after it.
    case i.kind
        when 'sample' then 0
        when 'counter' then coalesce(l.span_us, 0) + 31 * 86400000000
        when 'total' then 2 * (i.interval_us + (31 * i.interval_months + i.interval_days) * 90000000000)
        else i.max_gap_us
    end as reach_us
from pieces as p
inner join instruments as i on p.tag = i.tag and p.from_us < i.to_us and p.to_us > i.from_us
left join longest_spans as l on i.serves_no = l.tag_no
where p.from_us < p.to_us
