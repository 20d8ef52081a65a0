-- One row per thing to do, the most costly first. The order is: errors that block the claim; errors that make the
-- ledger doubtful; everything with a cost in t CO2e; what is due; what is ready to seal; and the other warnings.
-- Within each group, the item with more tonnes at stake comes first. An error whose tonnes are unknown comes before all
-- others.
with found as (
    select
        effect,
        topic,
        list(distinct subject order by subject) as subjects,
        cast(count(*) as integer) as cases,
        min(start_date) as start_date,
        max(end_date) as end_date,
        case
            when effect not in ('blocks', 'doubtful') or count(at_stake_t) = count(*)
                then sum(at_stake_t order by at_stake_t)
        end as at_stake_t,
        sum(set_aside_tco2e order by set_aside_tco2e) filter (effect = 'set_aside') as set_aside_tco2e,
        -- The example is the first error, because that is the one that blocks. For warnings it is the latest, which is
        -- the most useful.
        first(
            struct_pack(rule, message, details, remedy)
            order by case when effect = 'blocks' then start_date end asc, end_date desc, subject asc, message asc
        ) as example
    from live_findings
    group by effect, topic
),

period_costs as (
    select distinct
        adjustment,
        period,
        cost_tco2e
    from finding_costs
),

costs as (
    select
        adjustment,
        exact_sum(cost_tco2e) as cost_tco2e
    from period_costs
    group by adjustment
),

held as (
    select
        f.effect,
        f.topic,
        count(distinct p.monitoring_period) + count(distinct m.month) as spans_held
    from live_findings as f
    left join monitoring_periods as p on f.start_date <= p.end_date and f.effect = 'blocks' and p.status = 'blocked'
    left join calendar_months as m on f.start_date <= m.end_date and f.end_date >= m.start_date and f.effect <> 'blocks'
    where f.effect in ('blocks', 'doubtful')
    group by f.effect, f.topic
),

items as (
    select
        f.effect,
        f.topic,
        f.subjects,
        f.cases,
        f.start_date,
        f.end_date,
        cast(h.spans_held as integer) as spans_held,
        unnest(f.example),  -- noqa: AL03
        f.at_stake_t,
        coalesce(c.cost_tco2e, f.set_aside_tco2e) as cost_tco2e
    from found as f
    left join costs as c on f.topic = c.adjustment and f.effect = 'lowers'
    left join held as h on f.effect = h.effect and f.topic = h.topic
    union all by name
    -- Only the latest year can still be improved. If the verdict is uncertain, the upper bound is used for the cost.
    select
        l.limit_status as effect,
        'limit' as topic,
        list(l.line order by l.line) as subjects,
        y.start_date,
        y.end_date,
        y.gwp * total(
            greatest(case when l.limit_status = 'exceeded' then l.emitted_t else l.emitted_high_t end, l.emitted_low_t)
            - l.limit_t
        ) as cost_tco2e
    from ledger_line_years as l
    inner join ledger_years as y on l.year = y.year
    where
        l.year = (select max(z.year) from ledger_years as z) and l.limit_status <> 'met'
        and l.emitted_high_t > l.limit_t
    group by l.limit_status, y.start_date, y.end_date, y.gwp
    union all by name
    select
        'withheld' as effect,
        'restatement' as topic,
        list(monitoring_period order by start_date) as subjects,
        total(withheld_tco2e) as cost_tco2e
    from monitoring_periods
    where withheld_tco2e > 0
    having count(*) > 0
    union all by name
    -- A calibration or a sample that is already late is a finding.
    select
        case when d.days_left > 0 then 'due' else 'overdue' end as effect,
        d.routine as topic,
        list(d.subject order by d.due_date, d.subject) as subjects,
        min(d.due_date) as due_date
    from due_dates as d
    inner join report_terms as t on d.days_left <= t.notice_days
    where d.days_left > 0 or d.routine in ('destruction', 'duty')
    group by effect, d.routine
    union all by name
    select
        'ready' as effect,
        'seal' as topic,
        list(monitoring_period order by start_date) as subjects
    from monitoring_periods
    where status = 'complete' and sealed_at is null
    having count(*) > 0
)

select
    *,
    cast(row_number() over (
        order by
            case
                when effect = 'blocks' then 1
                when effect = 'doubtful' then 2
                when cost_tco2e is not null then 3
                when due_date is not null then 4
                when effect = 'ready' then 5
                else 6
            end,
            cost_tco2e desc,
            case when effect in ('blocks', 'doubtful') then coalesce(at_stake_t, 'inf') else at_stake_t end desc,
            spans_held desc, due_date asc, end_date desc, topic asc, effect asc
    ) as integer) as item_no
from items
