-- One row per line, substance and hour that its tag measured: HCFC-22, CFCs and feedstock, in tonnes.
select
    l.line,
    l.substance,
    h.hour_us,
    h.span_us,
    c.day,
    h.amount * t.tonnes_per_unit as amount_t
from line_tags as l
inner join tags as t on l.tag = t.tag
inner join meter_hours as h on t.tag_no = h.tag_no
inner join clock_hours as c on h.hour_us = c.hour_us
