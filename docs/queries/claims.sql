-- One row per monitoring period: its ER, what may be issued, and the running total issuable.
select
    monitoring_period,
    start_date,
    end_date,
    status,
    er_tco2e,
    deficit_carried_tco2e,
    issuable_t,
    sum(issuable_t) over (order by start_date) as issuable_to_date_t,
    sealed_at is not null as sealed
from monitoring_periods
order by start_date
