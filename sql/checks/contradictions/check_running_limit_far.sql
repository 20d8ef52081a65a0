-- One row per facility whose `running` condition has a minimum, and month.
-- Observed: how far that minimum is below the facility's typical reading while it runs and receives gas, as a share of
-- that reading. A signal whose typical reading is 10 or less is a flag or a code, and has no row.
-- At stake: the gas of the hours that count as running, although their reading is further below the typical one than
-- the threshold allows.
with hours as (
    select
        f.facility,
        f.running_tag,
        f.running_min,
        h.month,
        h.day,
        h.flow * m.t_per_flow as tonnes,
        c.value
    from facilities as f
    inner join stream_rules as s on f.facility = s.owner and s.running_no is not null
    inner join ledger_hours as h on s.stream_no = h.stream_no and h.flow > 0
    inner join ledger_flows as m on h.stream_no = m.stream_no and h.month = m.month
    inner join condition_hours as c on s.running_no = c.tag_no and h.hour_us = c.hour_us and f.running_min <= c.value
),

usual as (
    select
        facility,
        quantile_disc(value, 0.5) as value
    from hours
    group by facility
)

select
    h.facility as subject,
    min(h.day) as start_date,
    max(h.day) as end_date,
    h.running_tag,
    h.running_min,
    u.value as usual,
    1 - h.running_min / u.value as observed,
    total(case when h.value < u.value * (1 - t.running_limit_share) then h.tonnes else 0 end) as at_stake_t
from hours as h
inner join usual as u on h.facility = u.facility and u.value > 10
cross join thresholds as t
group by h.facility, h.running_tag, h.running_min, h.month, u.value
