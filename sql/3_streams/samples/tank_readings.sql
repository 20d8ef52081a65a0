-- One row per good reading of a tank, in tonnes. Readings after the run's last day are included, because they show what
-- the stock did next.
select
    s.tag,
    s.time_us,
    s.accuracy,
    s.source_file,
    s.source_row,
    s.value * t.tonnes_per_unit as stock_t
from sample_values as s
inner join storage_tags as g on s.tag = g.tag
inner join tags as t on s.tag = t.tag
where s.value >= 0 and s.censored is null
