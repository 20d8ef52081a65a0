-- One row per month and line: its output and generation, how much of them is estimated, and the source of the estimate.
with sums as (
    select
        line,
        month,
        cast(count(*) as integer) as hours,
        count(*) filter (not (is_output_estimated or is_output_adjusted)) / count(*) as output_measured_share,
        count(*) filter (not (is_estimated or is_adjusted)) / count(*) as measured_share,
        exact_sum(running_share) as running_hours,
        total(hcfc22_t) as hcfc22_t,
        total(generated_t) as generated_t,
        total(case when is_output_estimated then hcfc22_t else 0 end) as estimated_hcfc22_t,
        total(case when is_estimated then hcfc22_t else 0 end) as unmetered_hcfc22_t,
        total(case when is_estimated then generated_t else 0 end) as estimated_generated_t
    from ledger_line_hours
    group by line, month
)

select
    s.*,
    r.estimate_rate,
    r.needs_no_meters,
    share(s.generated_t, s.hcfc22_t) as waste_rate,
    case
        when s.generated_t is null then 'none'
        when s.estimated_generated_t > 0 and not r.has_own_rate then r.record
        when s.generated_t = 0 and s.hcfc22_t = 0 then 'idle'
        else 'meters'
    end as source,
    -- NULL unless the waste rate comes from a record.
    case when source = r.record then r.record_accuracy end as record_accuracy
from sums as s
inner join ledger_line_rates as r on s.line = r.line and s.month = r.month
