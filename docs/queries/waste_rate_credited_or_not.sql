-- A screening test for auditors. It compares each line's waste rate while more HFC-23 could earn credits with its rate
-- while it could not. A line with a lower rate when nothing is credited may be making waste to earn credits.
-- An hour is over the cap once the output so far has passed the cap. From v06 that output is counted within the
-- reporting period, and before v06 within the crediting year.
-- The rates use the unadjusted hours that have both figures. Blocked periods are left out.
with output_hours as (
    select
        c.line,
        h.hour,
        h.measured_flow as hcfc22_t,
        c.eligible,
        c.cap_t,
        -- Output is counted to the middle of the hour. The hour that reaches the cap then goes to the side that has
        -- most of it.
        sum(h.counted_flow) over (
            partition by c.line, case when site.from_v06 then p.period_no else p.crediting_year end order by h.hour
        ) - h.counted_flow / 2 as to_date_t
    from stream_hours as h
    inner join streams as s on h.stream = s.stream and s.role = 'hcfc22'
    inner join line_caps as c on h.period = c.period and s.owner = c.line
    inner join periods as p on h.period = p.period
    cross join site
),

waste_hours as (
    select
        s.owner as line,
        h.hour,
        h.measured_flow * s.concentration * s.t_per_flow_unit as hfc23_t
    from stream_hours as h
    inner join slice_streams as s on h.stream = s.stream and h.period = s.period and h.month = s.month
    where s.role = 'hfc23'
),

parts as (
    select
        o.line,
        o.hcfc22_t,
        w.hfc23_t,
        case
            when not o.eligible then 'not eligible'
            when o.to_date_t > o.cap_t then 'over the cap'
            else 'credited'
        end as kind_of_time
    from output_hours as o
    inner join waste_hours as w on o.line = w.line and o.hour = w.hour
    union all
    select
        line,
        hcfc22_t,
        hcfc22_t * waste_rate as hfc23_t,
        'before crediting' as kind_of_time
    from history_years
),

rates as (
    select
        line,
        kind_of_time,
        sum(hcfc22_t) as hcfc22_t,
        sum(hfc23_t) as hfc23_t,
        sum(hfc23_t) / sum(hcfc22_t) as waste_rate
    from parts
    where hcfc22_t is not null and hfc23_t is not null
    group by line, kind_of_time
    having sum(hcfc22_t) > 0
)

select
    r.line,
    r.kind_of_time,
    r.hcfc22_t,
    r.hfc23_t,
    r.waste_rate,
    r.waste_rate / nullif(c.waste_rate, 0) as share_of_credited_rate
from rates as r
left join rates as c on r.line = c.line and c.kind_of_time = 'credited'
order by r.line, r.kind_of_time
