-- One row per tank and instant at which its stock affects the claim. Observed: the hours to its nearest reading.
-- A tank that is empty at its first reading is assumed to be new.
select
    tag as subject,
    day as start_date,
    day as end_date,
    coalesce(least(edge_us - earlier_us, later_us - edge_us) / 3600000000, 'inf') as observed,
    is_start
from stock_edges
where later_stock_t > 0 or (earlier_us is not null and not is_start)
