-- One row per finding that may make a line's gas read too high, with the baseline of later periods that depends on it.
-- The lowest month so far sets the waste rate of every later period (AM0001 v06, eq. 8). So if too much gas raises that
-- month's rate, it also raises the baseline of all the output within the cap, until crediting ends.
with subjects as (
    select distinct
        s.owner as line,
        unnest([s.stream, w.subject]) as subject
    from streams as s
    inner join waiver_subjects as w on lower(s.stream) = w.named
    where s.role = 'hfc23'
),

months as (
    select
        f.finding_no,
        m.*,
        days_in(greatest(f.start_date, m.month), least(f.end_date, last_day(m.month))) as days,
        -- The ledger uses the mean of two meters and the claim uses the higher, so the claim's error is twice as large.
        2 * f.overstated_t * days / days_in(f.start_date, f.end_date) as too_high_t
    from gate_results as f
    inner join subjects as s on f.subject = s.subject
    inner join monthly_waste_rates as m
        on s.line = m.line and f.start_date <= last_day(m.month) and f.end_date >= m.month
    where f.severity = 'error' and f.account <> 'ledger' and f.overstated_t > 0
),

falls as (
    select
        m.line,
        m.month,
        exact_sum(m.too_high_t) as too_high_t,
        (m.hfc23_t - exact_sum(m.too_high_t)) / m.hcfc22_t as lowest_rate
    from months as m
    group by m.line, m.month, m.hfc23_t, m.hcfc22_t
),

-- The rate that the next period would use, with the readings as they are.
next_rates as (
    select
        f.line,
        f.month,
        least(b.w_baseline, min(o.waste_rate)) as w_baseline
    from falls as f
    asof join periods as p on last_day(f.month) >= p.start_date
    inner join baseline_rates as b on p.period = b.period and f.line = b.line
    inner join monthly_waste_rates as o on f.line = o.line and p.end_date >= o.month
    group by f.line, f.month, b.w_baseline
)

select
    m.finding_no,
    exact_sum(
        m.too_high_t / f.too_high_t * greatest(n.w_baseline - f.lowest_rate, 0)
        * h.hist_t * greatest(site.crediting_end - last_day(m.month), 0) / 365
    ) as later_baseline_t
from months as m
inner join falls as f on m.line = f.line and m.month = f.month
inner join next_rates as n on m.line = n.line and m.month = n.month
inner join line_history as h on m.line = h.line
cross join site
group by m.finding_no
