-- One row per local day, to the run's last.
select
    day,
    min(hour_us) as start_us,
    max(hour_end_us) as end_us
from clock_hours
group by day
