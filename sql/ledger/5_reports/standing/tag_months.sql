-- One row per measured tag and month with a good reading: how many hours have an amount, or how many samples there are.
with daily as (
    select
        h.tag_no,
        c.day,
        count(*) as hours,
        min(h.hour_us) as first_us,
        max(h.hour_us) as last_us
    from tag_hours as h
    inner join clock_hours as c on h.hour_us = c.hour_us
    where h.amount is not null
    group by h.tag_no, c.day
)

select
    i.tag,
    cast(date_trunc('month', d.day) as date) as month,
    sum(d.hours) as hours_read,
    null as sample_count,
    min(d.first_us) as first_us,
    max(d.last_us) as last_us
from daily as d
inner join instruments as i on d.tag_no = i.tag_no
inner join site as s on d.day <= s.through
group by i.tag, date_trunc('month', d.day)
union all
select
    s.tag,
    cast(date_trunc('month', s.day) as date) as month,
    null as hours_read,
    count(*) as sample_count,
    min(s.time_us) as first_us,
    max(s.time_us) as last_us
from samples as s
inner join site on s.day <= site.through
where s.in_range and s.tag in (select i.tag from instruments as i)
group by s.tag, date_trunc('month', s.day)
