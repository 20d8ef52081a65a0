-- One row per month of the ledger, from the first hour with a reading of output to the run's last day.
-- A year whose output is in records/history, and that has no reading of output, has no months. A row with only a
-- waste rate does not count, or it would hide that the readings of output have stopped.
with read_years as (
    select
        year(h.day) as year,
        min(h.hour_us) as first_us
    from line_hours as h
    cross join site as s
    where h.substance = 'hcfc22' and h.day <= s.through
    group by year(h.day)
),

beginning as (
    select min(first_us) as first_us from read_years
)

select
    cast(date_trunc('month', d.day) as date) as month,
    min(d.day) as start_date,
    max(d.day) as end_date,
    greatest(min(d.start_us), min(b.first_us)) as start_us,
    max(d.end_us) as end_us
from days as d
inner join beginning as b on d.end_us > b.first_us
inner join site as s on d.day <= s.through
where
    year(d.day) in (select r.year from read_years as r)
    or year(d.day) not in (
        select h.year from history as h
        where h.hcfc22_t is not null
    )
group by date_trunc('month', d.day)
