-- One row per line with three historical years. AM0001 v06, eq. 7, uses the mean of their equivalent output.
-- `w_history` is the lowest yearly waste rate from the first historical year up to the crediting start (step 3).
with means as (
    select
        line,
        min(year) as first_year,
        total(equivalent_t) / 3 as hist_t
    from historical_output
    group by line
    having count(*) = 3
)

select
    m.line,
    m.first_year,
    m.hist_t,
    min(y.waste_rate) as w_history,
    arg_min(y.year, (y.waste_rate, y.year)) filter (y.waste_rate is not null) as w_history_year,
    count(*) filter (y.is_historical and y.waste_rate is null) as unknown_rates
from means as m
inner join history_years as y on m.line = y.line and m.first_year <= y.year
group by m.line, m.first_year, m.hist_t
