-- One row per concentration tag and series of consecutive samples with the same value, within one month.
-- Observed: the odds against so many repeats, as a power of ten, based on how often the tag's other samples repeat. A
-- tag that often repeats cannot be judged.
-- A day's samples count as one. So only a series of several days has tonnes at stake: the effect of its extra days on
-- the month's mean.
-- If one tag serves both a line and an inlet, the effect nearly cancels. It does not cancel in a claim before v06,
-- which depends only on the inlet.
with marked as (
    select
        s.*,
        coalesce(s.value = lag(s.value) over (partition by s.tag order by s.time_us), false) as repeats
    from samples as s
    where s.in_range and s.censored is null and s.value > 0 and s.tag in (select g.concentration_tag from streams as g)
),

numbered as (
    select
        *,
        count(*) filter (not repeats) over (partition by tag order by time_us) as run_no
    from marked
),

runs as (
    select
        tag,
        value,
        cast(date_trunc('month', day) as date) as month,
        min(day) as start_date,
        max(day) as end_date,
        count(*) as entries,
        count(distinct day) as days,
        arg_min(source_file, time_us) as source_file,
        arg_min(source_row, time_us) as source_row
    from numbered
    group by tag, value, run_no, month
),

-- Each series counts once, however long it is. Many copied samples then cannot make repeats look normal for the tag.
habits as (
    select
        *,
        (count(*) filter (entries > 1) over by_tag) / (count(*) over by_tag + 1) as repeat_chance,
        count(*) over by_tag as run_count,
        sum(days) over by_month as month_days,
        cast(sum(exact(value)) over by_month as double) / count(*) over by_month as plain_mean,
        (value - plain_mean) * (days - 1) / month_days as lift
    from runs
    window by_tag as (partition by tag), by_month as (partition by tag, month)
)

select
    r.tag as subject,
    r.start_date,
    r.end_date,
    case when r.repeat_chance < 0.3 and r.run_count >= 8 then (1 - r.entries) * log10(r.repeat_chance) else 0 end
        as observed,
    r.entries,
    r.value,
    r.source_file,
    r.source_row,
    exact_sum(r.lift * m.measured_flow * m.t_per_flow_unit * -s.doubt) as flattered_t,
    exact_sum(case when s.role = 'hfc23' and not site.from_v06 then r.lift * m.measured_flow * m.t_per_flow_unit end)
        as unclaimed_t,
    greatest(flattered_t, 0) as at_stake_t,
    greatest(flattered_t + coalesce(unclaimed_t, 0), 0) as claim_stake_t,
    greatest(-flattered_t, 0) as overstated_t
from habits as r
inner join streams as g on r.tag = g.concentration_tag
inner join stream_rules as s on g.stream_no = s.stream_no
inner join ledger_flows as m on s.stream_no = m.stream_no and r.month = m.month
cross join site
where r.entries > 2
group by all
