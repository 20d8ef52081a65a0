-- One row per tag, for `hfc23 check`, with its first and last reading and its typical value.
-- `coverage` is the share of the hours between its first and last hour that have an amount.
-- `per_day` is the amount on a typical day: the median of the days with any amount.
with spans as (
    select
        p.tag,
        min(greatest(s.first_us, p.from_us, i.from_us)) as first_us,
        max(least(s.last_us, p.to_us, i.to_us)) as last_us
    from tag_parts as p
    inner join instruments as i on p.part = i.tag
    inner join stored_tags as s on i.name = s.tag
    where greatest(s.first_us, p.from_us, i.from_us) <= least(s.last_us, p.to_us, i.to_us)
    group by p.tag
),

daily as (
    select
        h.tag_no,
        count(*) as hours,
        min(h.hour_us) as first_us,
        max(h.hour_us) as last_us,
        24 * avg(h.amount) as amount
    from meter_hours as h
    inner join clock_hours as c on h.hour_us = c.hour_us
    group by h.tag_no, c.day
),

flows as (
    select
        tag_no,
        least(sum(hours) / (hour_no(max(last_us)) - hour_no(min(first_us)) + 1), 1) as coverage,
        coalesce(median(amount) filter (amount > 0), 0) as per_day
    from daily
    group by tag_no
),

results as (
    select
        tag,
        median(value) as sample
    from sample_values
    group by tag
)

select
    t.tag,
    t.amount_unit,
    s.first_us,
    s.last_us,
    f.per_day,
    r.sample,
    coalesce(f.coverage, case when t.kind not in ('sample', 'constant') then 0 end) as coverage
from tags as t
left join spans as s on t.tag = s.tag
left join flows as f on t.tag_no = f.tag_no
left join results as r on t.tag = r.tag
