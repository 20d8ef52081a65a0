-- One row per month: the output in the hours in which, according to the meters, no facility received any gas.
with abated as (
    select distinct h.hour_us
    from ledger_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    where s.role in ('inlet', 'voluntary_inlet') and (h.flow = 0) is not true
),

unabated as (
    select
        h.month,
        count(distinct h.hour_us) as hours,
        total(h.hcfc22_t) as hcfc22_t
    from ledger_line_hours as h
    anti join abated as a on h.hour_us = a.hour_us
    where h.hcfc22_t > 0
    group by h.month
)

select
    m.month,
    cast(coalesce(u.hours, 0) as integer) as unabated_hours,
    coalesce(u.hcfc22_t, 0) as unabated_hcfc22_t
from calendar_months as m
left join unabated as u on m.month = u.month
