-- One row per tag and day, up to the given one, on which an adjustment changed or removed a sample.
select distinct
    tag,
    day
from adjusted_samples
where day <= $1
