-- The 10 days with the highest emissions, how the gas left, and the events of each day.
select
    d.day,
    d.emitted_t,
    d.outlet_t,
    d.bypass_t,
    d.unaccounted_t,
    d.is_estimated,
    d.is_spread,
    string_agg(e.kind || ' of ' || e.subject, ', ' order by e.start_time, e.subject) as events
from ledger_days as d
left join ledger_events as e on d.day between e.start_date and e.end_date
group by all
order by d.emitted_t desc nulls last, d.day asc
limit 10
