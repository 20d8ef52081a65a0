-- One row per year, piece of equipment and kind of event: how often, for how long, and what it emitted.
-- An event counts in the year in which it began. If the tonnes of one event are unknown, so is the sum.
select
    year(start_date) as year,
    subject,
    kind,
    count(*) as events,
    sum(hours) as total_hours,
    max(hours) as longest_hours,
    case when count(emitted_t) = count(*) then sum(emitted_t) end as emitted_t
from ledger_events
group by all
order by year, subject, kind
