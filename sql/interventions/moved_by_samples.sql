-- One row per intervention, month, and stream or tank whose samples it changed. It gives the change in the month's
-- concentration or in the month's stock increase, and the HFC-23 in that change.
-- The tables `…_by_scenario` are computed from intervened_samples.sql.
-- noqa: disable=AM07
with changed_tags as (
    select distinct
        c.intervention_no,
        cast(c.intervention_no as varchar) as scenario,
        i.tag
    from changed_samples as c
    inner join instruments as i on c.tag_no = i.tag_no
)

select
    t.intervention_no,
    s.stream as subject,
    b.start_date,
    b.end_date,
    coalesce(f.concentration, 0) - coalesce(b.concentration, 0) as change,
    u.amount_unit as unit,
    scaled(f.measured_flow + f.cold_flow, change * b.t_per_flow_unit) as moved_t
from changed_tags as t
inner join tags as u on t.tag = u.tag
inner join streams as s on t.tag = s.concentration_tag
inner join concentrations_by_scenario as b
    on t.scenario = b.scenario and s.stream_no = b.stream_no and b.account = 'ledger'
inner join ledger_flows as f on s.stream_no = f.stream_no and b.start_date = f.month
where change <> 0
union all by name
select
    t.intervention_no,
    t.tag as subject,
    m.start_date,
    m.end_date,
    exact_sum((k.stock_t - b.stock_t) * case k.edge when 'closing' then 1 else -1 end) as change,
    't' as unit,
    change as moved_t
from changed_tags as t
inner join stocks_by_scenario as b on t.scenario = b.scenario and t.tag = b.tag
inner join ledger_stocks as k on b.span = k.span and b.edge = k.edge and b.tag = k.tag
inner join ledger_spans as m on k.span = m.span and m.month is not null
group by t.intervention_no, t.tag, m.start_date, m.end_date
having change <> 0
