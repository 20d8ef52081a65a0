-- One row per tag and limit beyond which its results lay. Parameters: the first and the last day.
select
    tag,
    censored,
    value,
    low_value,
    high_value,
    count(*) as sample_count
from samples
where censored is not null and in_range and day between $1 and $2
group by tag, censored, value, low_value, high_value
order by tag, censored, value
