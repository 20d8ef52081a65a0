-- Revision 1 ignored a result that was outside the laboratory's range, such as `<5`.
-- noqa: disable=AM07
with levels as (
    select
        tag_no,
        level,
        stock_t,
        lead(level) over by_level as next_level,
        lead(stock_t) over by_level as next_stock_t
    from tank_levels
    window by_level as (partition by tag_no order by level)
)

select
    i.tag,
    s.time_us,
    s.source_file,
    s.source_row,
    i.accuracy,
    s.censored,
    s.value as reading,
    i.scale * case
        when i.tag_no not in (select t.tag_no from tank_levels as t) then reading
        when reading = l.level then l.stock_t
        else l.stock_t + (l.next_stock_t - l.stock_t) * (reading - l.level) / (l.next_level - l.level)
    end as value
from sample_readings as s
inner join instruments as i on s.tag_no = i.tag_no
asof left join levels as l on s.tag_no = l.tag_no and s.value >= l.level
where s.censored is null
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
