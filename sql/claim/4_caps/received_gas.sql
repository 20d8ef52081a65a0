-- One row per period: the gas from elsewhere that is subtracted from its inlet. If the inlet is smaller than that gas,
-- the rest may still be in storage, so it is subtracted in the next period.
-- `net_inlet_t` is the inlet after this. It also leaves out gas that the vents' meters show cannot have reached the
-- inlet. From v06, it leaves out the gas of ineligible lines too.
with recursive inlets as (
    select
        p.period,
        p.period_no,
        f.received_t,
        f.inlet_t - f.vent_excess_t - case when s.from_v06 then g.ineligible_to_inlet_t else 0 end as own_inlet_t
    from periods as p
    left join period_facilities as f on p.period = f.period
    left join period_generation as g on p.period = g.period
    cross join site as s
),

running as (
    select
        0 as period_no,
        cast(0 as double) as received_taken_t,
        cast(0 as double) as received_left_t
    union all
    select
        i.period_no,
        least(r.received_left_t + i.received_t, greatest(i.own_inlet_t, 0)) as taken_t,
        r.received_left_t + i.received_t - taken_t as received_left_t
    from running as r
    inner join inlets as i on r.period_no + 1 = i.period_no
)

select
    i.period,
    r.received_taken_t,
    r.received_left_t,
    i.own_inlet_t - r.received_taken_t as net_inlet_t
from inlets as i
inner join running as r on i.period_no = r.period_no
