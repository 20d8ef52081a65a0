-- One row per inlet and range of days on which gas went in, while the facility's fuel or electricity read 0 all day.
-- Observed: the hours with gas. Only whole days count, because a coarse counter may not move for hours.
-- At stake: the gas of those hours, which may not have been destroyed.
with supplies as (
    select
        facility,
        count(*) as item_count,
        list(tag order by tag) as tags
    from facility_supplies
    group by facility
),

still as (
    select
        f.facility,
        c.day
    from facility_supplies as f
    inner join streams as s on f.item = s.stream and s.role = 'consumption'
    inner join paired_hours as p on s.stream_no = p.stream_no
    inner join clock_hours as c on p.hour_us = c.hour_us
    inner join supplies as n on f.facility = n.facility
    group by f.facility, c.day, n.item_count
    having max(p.flow_a) = 0 and count(distinct f.item) = n.item_count
),

days as (
    select
        i.stream,
        i.facility,
        i.day,
        count(*) as hours,
        total(i.tonnes) as tonnes,
        i.day - cast(row_number() over (partition by i.stream order by i.day) as integer) as run_no
    from still as s
    inner join inlet_hours as i on s.facility = i.facility and s.day = i.day
    group by i.stream, i.facility, i.day
)

select
    d.stream as subject,
    min(d.day) as start_date,
    max(d.day) as end_date,
    sum(d.hours) as observed,
    total(d.tonnes) as at_stake_t,
    s.tags,
    d.facility
from days as d
inner join supplies as s on d.facility = s.facility
group by d.stream, d.facility, s.tags, d.run_no
