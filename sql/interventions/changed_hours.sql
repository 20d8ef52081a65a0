-- One row per intervention, tag and hour whose amount the intervention changed. NULL means that the hour has no amount.
-- `hours_by_scenario` is `tag_hours`, recomputed from intervened_readings.sql.
select
    cast(split_part(scenario, ' ', 2) as integer) as intervention_no,
    tag_no,
    hour_us,
    max(amount) filter (scenario like 'without %') as amount_before,
    max(amount) filter (scenario like 'with %') as amount_after
from hours_by_scenario
group by all
having amount_before is distinct from amount_after
union all
select
    -source_row as intervention_no,
    tag_no,
    hour_us,
    amount_before,
    amount_after
from adjusted_hours
where amount_before is distinct from amount_after
