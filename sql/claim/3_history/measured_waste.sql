-- One row per line and window (sample_windows.sql): the measured HFC-23 and HCFC-22 in the hours that have both.
-- Conservative adjustments and substituted hours are not used here, because they could hide a low waste rate.
with daily as (
    select
        m.stream_no,
        c.day,
        sum(exact(m.measured_flow)) as flow,
        sum(exact(m.line_hcfc22_t)) as hcfc22_t
    from measured_hours as m
    inner join clock_hours as c on m.hour_us = c.hour_us
    where m.line_hcfc22_t is not null
    group by m.stream_no, c.day
)

select
    s.owner as line,
    c.slice_no,
    c.start_date,
    c.end_date,
    cast(sum(d.flow) as double) as flow,
    cast(sum(d.flow) as double) * c.t_per_flow as hfc23_t,
    cast(sum(d.hcfc22_t) as double) as hcfc22_t
from daily as d
inner join streams as s on d.stream_no = s.stream_no
inner join stream_concentrations as c
    on d.stream_no = c.stream_no and c.account = 'claim' and d.day between c.start_date and c.end_date
where c.t_per_flow is not null
group by s.owner, c.slice_no, c.start_date, c.end_date, c.t_per_flow
