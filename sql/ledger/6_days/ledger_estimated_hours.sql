-- One row per missing hour of an inlet, outlet or vent, with its share of the tonnes that were estimated for the month.
-- An inlet's estimate follows the HFC-23 that was generated for it while the facility ran. Others are shared evenly.
with missing as (
    select
        h.stream_no,
        s.role,
        h.month,
        h.day,
        h.hour_us,
        h.hot_share
    from ledger_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    where h.flow is null and s.role not in ('hcfc22', 'hfc23')
),

weighted as (
    select
        m.stream_no,
        m.month,
        m.day,
        m.hour_us,
        case
            when m.role in ('outlet', 'vent') then 1
            else coalesce(m.hot_share, 1) * coalesce(exact_sum(g.generated_t), 0)
        end as weight
    from missing as m
    left join lines as l on m.role = l.destination
    left join ledger_line_hours as g on l.line = g.line and m.hour_us = g.hour_us
    group by m.stream_no, m.role, m.month, m.day, m.hour_us, m.hot_share
)

select
    w.stream_no,
    w.day,
    w.hour_us,
    share(w.weight, cast(sum(exact(w.weight)) over (partition by w.stream_no, w.month) as double)) as month_share,
    scaled(m.estimated_t, month_share) as estimated_t
from weighted as w
inner join ledger_stream_months as m on w.stream_no = m.stream_no and w.month = m.month
