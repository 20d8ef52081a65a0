-- One row per line and band of load, with the waste rate on the days in that band.
-- Load is the day's output per running hour, as a percentage of the line's highest. It is rounded to the nearest 10%.
-- Days with estimated, adjusted or spread readings are left out, because they only repeat their month's mean.
with measured_days as (
    select
        line,
        hcfc22_t,
        generated_t,
        hcfc22_t / running_hours as t_per_h
    from ledger_line_days
    where hcfc22_t > 0 and running_hours > 0 and measured_share = 1 and output_measured_share = 1 and not is_spread
),

loads as (
    select
        *,
        10 * round(10 * t_per_h / max(t_per_h) over (partition by line)) as load_percent
    from measured_days
    where generated_t is not null
)

select
    line,
    load_percent,
    count(*) as days,
    avg(t_per_h) as hcfc22_t_per_h,
    sum(generated_t) / sum(hcfc22_t) as waste_rate
from loads
group by line, load_percent
order by line, load_percent
