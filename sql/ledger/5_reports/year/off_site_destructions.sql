-- One row per shipment for destruction, against the 120 days of 40 CFR 84.5(a)(3), which run from generation.
-- The gas was formed no later than it was shipped, and no earlier than the day on which its tank was last empty.
with shipped as (
    select
        s.date,
        s.tonnes,
        s.party,
        s.destroyed_on,
        s.source_file,
        s.source_row
    from shipments as s
    inner join site on s.date <= site.through
    where s.purpose = 'destruction' and s.substance = 'HFC-23'
),

-- A tank that was full from the first day on may hold gas of any age.
emptied as (
    select
        day,
        tag,
        coalesce(max(day) filter (lowest_t = 0) over (partition by tag order by day), date '0001-01-01') as empty_on
    from tank_days
),

oldest as (
    select
        day + 1 as next_day,
        min(empty_on) as empty_on
    from emptied
    group by day
)

select
    s.*,
    s.date + t.off_site_days as due_date,
    s.destroyed_on - s.date as days_since_shipped,
    case
        when s.destroyed_on is null then 'unconfirmed'
        when s.destroyed_on > due_date then 'late'
        when s.destroyed_on <= coalesce(o.empty_on, s.date) + t.off_site_days then 'in time'
        else 'uncertain'
    end as timeliness
from shipped as s
cross join report_terms as t
left join oldest as o on s.date = o.next_day
