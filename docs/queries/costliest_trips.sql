-- The 20 trips and bypasses that emitted the most, each with its share of what all events emitted in its year.
-- Events whose tonnes are unknown come last.
select
    kind,
    subject,
    start_time,
    hours,
    emitted_t,
    emitted_t / nullif(sum(emitted_t) over (partition by year(start_date)), 0) as share_of_year,
    evidence
from ledger_events
where kind <> 'stop' or emitted_t > 0
order by emitted_t desc nulls last, start_time asc, subject asc
limit 20
