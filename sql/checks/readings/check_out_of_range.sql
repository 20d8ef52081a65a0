-- One row per range of consecutive hours with impossible samples, and one per feedstock balance that the claim uses.
-- Observed: how many values are impossible.
-- noqa: disable=AM07
with impossible as (
    select
        *,
        hour_no(time_us) - dense_rank() over (partition by tag order by hour_no(time_us)) as run_no
    from samples
    where not in_range and reading is not null
)

select
    'both' as account,
    tag as subject,
    min(day) as start_date,
    max(day) as end_date,
    count(*) as observed,
    arg_min(reading, time_us) as value,
    arg_min(source_file, time_us) as source_file,
    arg_min(source_row, time_us) as source_row
from impossible
group by tag, run_no
union all by name
select
    'claim' as account,
    f.line as subject,
    make_date(f.year, 1, 1) as start_date,
    make_date(f.year, 12, 31) as end_date,
    cast(greatest(f.fluorine_efficiency, f.carbon_efficiency) > k.feed_recovery as integer) as observed,
    f.origin,
    f.fluorine_efficiency,
    f.carbon_efficiency,
    k.feed_recovery
from feedstock_rates as f
inner join needed_years as n on f.line = n.line and f.year = n.year and n.uses_rate
inner join history_years as y on f.line = y.line and f.year = y.year and y.waste_rate_source like '%feedstock'
cross join constants as k
