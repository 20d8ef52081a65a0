-- One row per line and hour of the ledger: its measured output, and the flow that its HFC-23 meters measured.
with measured as (
    select
        s.owner as line,
        h.hour_us,
        max(h.flow) filter (s.role = 'hcfc22') as output_t,
        max(h.flow) filter (s.role = 'hfc23') as flow,
        bool_or(h.is_adjusted and s.role = 'hcfc22') as is_output_adjusted,
        bool_or(h.is_adjusted and s.role = 'hfc23') as is_adjusted
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no
    where s.role in ('hcfc22', 'hfc23')
    group by s.owner, h.hour_us
)

select
    l.line,
    c.month,
    c.day,
    c.hour_us,
    m.flow,
    coalesce(m.is_output_adjusted, false) as is_output_adjusted,
    coalesce(m.is_adjusted, false) as is_adjusted,
    1 - coalesce(i.ledger_share, 0) as running_share,
    coalesce(i.ledger_share = 1, false) as is_idle,
    coalesce(m.output_t, case when i.ledger_share = 1 then 0 end) as output_t
from lines as l
cross join calendar_hours as c
left join measured as m on l.line = m.line and c.hour_us = m.hour_us
left join idle_hours as i on l.line = i.subject and c.hour_us = i.hour_us and i.kind = 'line'
