-- One row per tag in site.yml that is not a sum. Observed: 1 if no export has any of its names, while other tags are
-- read.
-- The years before a break are left out, because most of today's tags did not exist then.
select
    'monitored' as account,
    i.tag as subject,
    min(m.start_date) as start_date,
    max(m.end_date) as end_date,
    cast(count(s.tag) = 0 as integer) as observed
from instruments as i
cross join calendar_months as m
anti join ledger_breaks as b on m.month < b.start_date
left join stored_tags as s on i.name = s.tag
group by i.tag
