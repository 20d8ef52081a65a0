-- One row per year: the regulations' limits and dates, and the most gas that was stored too long for the exemption of
-- 40 CFR 84.5(a)(3). Readings cannot distinguish old gas from new. So the gas that stayed for a given number of days is
-- the lowest stock of the tank during those days.
with stayed as (
    select
        d.day,
        min(d.lowest_t) over (
            partition by d.tag order by d.day rows between t.on_site_days preceding and current row
        ) as on_site_t,
        min(d.lowest_t) over (
            partition by d.tag order by d.day rows between t.off_site_days preceding and current row
        ) as off_site_t
    from tank_days as d
    cross join report_terms as t
),

daily as (
    select
        day,
        exact_sum(on_site_t) as on_site_t,
        exact_sum(off_site_t) as off_site_t
    from stayed
    group by day
)

select
    s.year,
    t.on_site_days,
    t.off_site_days,
    t.us_limit,
    t.us_limit_from,
    t.us_deferred_until,
    t.china_ban_from,
    coalesce(max(d.on_site_t), 0) as held_past_on_site_t,
    coalesce(max(d.off_site_t), 0) as held_past_off_site_t
from ledger_spans as s
cross join report_terms as t
left join daily as d on s.year = year(d.day)
where s.month is null
group by all
