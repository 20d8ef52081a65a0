-- One row per eligible line with four weeks of output since the crediting start.
-- Observed: its historical output, in multiples of the yearly rate of its best slice.
select
    s.owner as subject,
    min(s.start_date) as start_date,
    max(s.end_date) as end_date,
    b.hist_t / max(s.amount / s.hours * 8760) as observed,
    format(
        'Its history gives {:.0f} t a year, {:.1f} times what it makes at best. The history may be in another unit.',
        b.hist_t, observed
    ) as message
from slice_streams as s
inner join line_baselines as b on s.owner = b.line and b.eligible
where s.role = 'hcfc22' and s.amount > 0
group by s.owner, b.hist_t
having sum(s.hours) >= 672
