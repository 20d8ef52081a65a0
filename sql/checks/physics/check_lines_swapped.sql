-- One row per pair of metered lines and month in which both have ten days of readings.
-- If two lines' tags are swapped, each line's gas follows the other line's daily output more closely than its own.
-- Observed: how many times more closely it does so. The lower figure of the two lines is used.
with fits as (
    select
        a.line as line_a,
        b.line as line_b,
        min(a.day) as start_date,
        max(a.day) as end_date,
        mad(ln(a.flow / a.hcfc22_t)) as own_a,
        mad(ln(b.flow / b.hcfc22_t)) as own_b,
        mad(ln(a.flow / b.hcfc22_t)) as crossed_a,
        mad(ln(b.flow / a.hcfc22_t)) as crossed_b
    from line_ratios as a
    inner join line_ratios as b on a.day = b.day and a.last_day = b.last_day and a.line < b.line
    group by a.line, b.line, date_trunc('month', a.day)
    having count(*) >= 10
)

select
    f.line_a as subject,
    f.start_date,
    f.end_date,
    -- No meter's repeatability is better than a thousandth.
    least(f.own_a / (f.crossed_a + 0.001), f.own_b / (f.crossed_b + 0.001)) as observed,
    f.line_b as other_line,
    a.tag as own_tag,
    b.tag as other_tag
from fits as f
inner join line_tags as a on f.line_a = a.line and a.substance = 'hcfc22'
inner join line_tags as b on f.line_b = b.line and b.substance = 'hcfc22'
