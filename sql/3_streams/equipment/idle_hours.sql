-- One row per line, facility or vent and hour in which it is idle for some time. Idle means stopped or out of service.
-- The ledger and the claim each have their own figure for the idle share of the hour.
with accounted as (
    select hour_us from calendar_hours
    union distinct
    select c.hour_us
    from clock_hours as c
    cross join site as s
    where
        c.day >= s.crediting_start
        -- A claim's history counts the stops of a whole year, even if a part of that year is in a break of the ledger.
        or (c.day < s.crediting_start and year(c.day) in (
            select unnest([year(b.start_date - 1), year(b.end_date + 1)]) from ledger_breaks as b
        ))
)

select
    i.subject,
    i.kind,
    c.hour_us,
    bool_or(i.is_stop) as is_stop,
    least(sum(hour_share(c.hour_us, i.from_us, i.to_us)), 1) as ledger_share,
    least(sum(case when i.in_claim then hour_share(c.hour_us, i.from_us, i.to_us) else 0 end), 1) as claim_share
from accounted as c
inner join idle_spans as i on c.hour_us < i.to_us and c.hour_us + 3600000000 > i.from_us
group by i.subject, i.kind, c.hour_us
