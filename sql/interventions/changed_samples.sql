-- One row per intervention and sample that it changed, with the sample's earlier value if it had one.
-- `samples_by_scenario` is `sample_readings`, recomputed from intervened_readings.sql.
select
    cast(split_part(scenario, ' ', 2) as integer) as intervention_no,
    tag_no,
    time_us,
    max(value) filter (scenario like 'without %') as value_before,
    max(censored) filter (scenario like 'without %') as censored_before
from samples_by_scenario
group by all
having count(*) = 1 or count(distinct coalesce(censored, cast(value as varchar))) > 1
union all
select
    -source_row as intervention_no,
    tag_no,
    time_us,
    value_before,
    null as censored_before
from adjusted_samples
where value_before is distinct from value_after
