-- One row per part of the crediting period that is too long, and one per renewal that states a waste rate. Observed: 1
-- if it is impossible. The CDM credits ten years once, or seven years up to three times.
-- A renewal's rate is the lowest of any registered project, including this one. It is compared with the plant's own
-- rate only if it is above the default, because only then does it leave the default unchanged.
with starts as (
    select crediting_start as start_date from site
    union all
    select start_date from renewals
),

terms as (
    select
        t.start_date,
        lead(t.start_date, 1, s.crediting_end + 1) over (order by t.start_date) - 1 as end_date,
        months_after(t.start_date, 12 * case
            when row_number() over (order by t.start_date) > 3 then 0
            when count(*) over () = 1 then 10
            else 7
        end) as first_day_beyond
    from starts as t
    cross join site as s
)

select
    'site' as subject,
    first_day_beyond as start_date,
    end_date,
    1 as observed,
    null as renewal_rate,
    null as own_rate
from terms
where first_day_beyond < end_date
union all
select
    'site' as subject,
    r.start_date,
    r.start_date as end_date,
    cast(
        r.lowest_monthly_rate > greatest(k.default_waste_rate, least(1.1 * min(m.waste_rate), t.highest_waste_rate / 2))
        as integer
    ) as observed,
    r.lowest_monthly_rate as renewal_rate,
    min(m.waste_rate) as own_rate
from renewals as r
inner join site as s on s.from_v06
cross join constants as k
cross join thresholds as t
left join monthly_waste_rates as m on r.start_date > last_day(m.month)
where r.lowest_monthly_rate is not null
group by r.start_date, r.lowest_monthly_rate, k.default_waste_rate, t.highest_waste_rate
