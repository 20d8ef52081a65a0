-- One row per line with three historical years. AM0001 v03 to v05.2 use their highest output and their lowest waste
-- rate.
select
    line,
    min(year) as first_year,
    max(equivalent_t) as hist_t,
    min(waste_rate) as w_history,
    arg_min(year, (waste_rate, year)) filter (waste_rate is not null) as w_history_year,
    count(*) filter (waste_rate is null) as unknown_rates
from historical_output
group by line
having count(*) = 3
