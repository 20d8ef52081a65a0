-- One row per sample, in its tag's unit. A tank's level is converted to tonnes, on a straight line between the points
-- of its table.
-- For a result outside the laboratory's range, such as <5, the value is that limit.
-- A constant concentration counts as one sample, taken before all others.
-- The zero of a tank's gauge drifts, so a reading slightly below empty counts as empty.
-- noqa: disable=AM04,AM07
with levels as (
    select
        tag_no,
        level,
        stock_t,
        lead(level) over by_level as next_level,
        lead(stock_t) over by_level as next_stock_t
    from tank_levels
    window by_level as (partition by tag_no order by level)
),

bottoms as (
    select
        tag_no,
        min(level) as lowest_level,
        max(level) - min(level) as level_range,
        min(stock_t) as lowest_t
    from tank_levels
    group by tag_no
),

converted as (
    select
        i.tag,
        s.time_us,
        s.source_file,
        s.source_row,
        i.accuracy,
        left(s.censored, 1) as censored,
        coalesce(s.value, lab_limit(s.censored, i.detection_limit)) as reading,
        i.scale * case
            when i.tag_no not in (select g.tag_no from tank_levels as g) then reading
            when reading = l.level then l.stock_t
            when reading between b.lowest_level - t.tank_zero_share * b.level_range and b.lowest_level then b.lowest_t
            else l.stock_t + (l.next_stock_t - l.stock_t) * (reading - l.level) / (l.next_level - l.level)
        end as value
    from sample_readings as s
    inner join instruments as i on s.tag_no = i.tag_no
    cross join thresholds as t
    left join bottoms as b on s.tag_no = b.tag_no
    asof left join levels as l on s.tag_no = l.tag_no and s.value >= l.level
),

zero_drifts as (
    select
        c.tag,
        greatest(t.tank_zero_share * max(c.value), t.tank_zero_t / g.tonnes_per_unit) as zero_drift
    from converted as c
    inner join storage_tags as s on c.tag = s.tag
    inner join tags as g on c.tag = g.tag
    cross join thresholds as t
    group by c.tag, g.tonnes_per_unit, t.tank_zero_share, t.tank_zero_t
)

select c.* replace (case when c.value between -z.zero_drift and 0 then 0 else c.value end as value)
from converted as c
left join zero_drifts as z on c.tag = z.tag
union all by name
select
    f.tag,
    f.value,
    f.value as reading,
    'site.yml' as source_file,
    f.source_row,
    h.from_us as time_us
from fixed_samples as f
cross join horizon as h
