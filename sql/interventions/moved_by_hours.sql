-- One row per intervention, month and stream whose hours it changed. It gives the change in the mean of the stream's
-- meters, and the HFC-23 in that change. An hour with no reading counts as 0 here.
-- A change in output is converted to HFC-23 at the line's waste rate.
-- A tag that belongs to no stream, such as a feedstock's, has its own row with no tonnes of HFC-23.
-- noqa: disable=AM07
with changes as (
    select
        c.intervention_no,
        s.stream_no,
        c.hour_us,
        p.tag_no = s.tag_no_a as is_a,
        p.tag_no = s.tag_no_b as is_b,
        p.tag_no = s.running_no as is_running,
        c.amount_before is null as was_missing,
        (coalesce(c.amount_after, 0) - coalesce(c.amount_before, 0)) * p.scale
        * case when is_a then s.flow_per_unit_a when is_b then s.flow_per_unit_b else 1 end as change
    from changed_hours as c
    inner join tag_parts as p on c.tag_no = p.part_no and c.hour_us >= p.from_us and c.hour_us < p.to_us
    inner join stream_rules as s on p.tag_no in (s.tag_no_a, s.tag_no_b, s.running_no)
),

earlier as (
    select
        c.intervention_no,
        c.stream_no,
        c.hour_us,
        coalesce((h.flow_a + h.flow_b) / 2, h.flow_a, h.flow_b, 0) as flow,
        coalesce(exact_sum(case when c.is_running then c.change end), 0) as running_change,
        case
            when not bool_or(c.is_a) then h.flow_a
            when not bool_or(c.is_a and c.was_missing)
                then coalesce(h.flow_a, 0) - exact_sum(case when c.is_a then c.change end)
        end as before_a,
        case
            when bool_or(c.is_b) is not true then h.flow_b
            when not bool_or(c.is_b and c.was_missing)
                then coalesce(h.flow_b, 0) - exact_sum(case when c.is_b then c.change end)
        end as before_b
    from changes as c
    left join paired_hours as h on c.stream_no = h.stream_no and c.hour_us = h.hour_us
    group by c.intervention_no, c.stream_no, c.hour_us, h.flow_a, h.flow_b
),

months as (
    select
        e.intervention_no,
        e.stream_no,
        cast(date_trunc('month', c.day) as date) as month,
        min(c.day) as start_date,
        max(c.day) as end_date,
        exact_sum(e.flow * (1 + e.running_change) - coalesce((e.before_a + e.before_b) / 2, e.before_a, e.before_b, 0))
            as change
    from earlier as e
    inner join clock_hours as c on e.hour_us = c.hour_us
    group by all
)

select
    m.intervention_no,
    s.stream as subject,
    m.start_date,
    m.end_date,
    m.change,
    s.flow_unit as unit,
    scaled(m.change, case s.role when 'consumption' then 0 when 'hcfc22' then l.waste_rate else f.t_per_flow end)
        as moved_t
from months as m
inner join streams as s on m.stream_no = s.stream_no
left join ledger_flows as f on m.stream_no = f.stream_no and m.month = f.month
left join ledger_line_months as l on s.owner = l.line and m.month = l.month and s.role = 'hcfc22'
union all by name
select
    h.intervention_no,
    t.tag as subject,
    min(c.day) as start_date,
    max(c.day) as end_date,
    exact_sum(coalesce(h.amount_after, 0) - coalesce(h.amount_before, 0)) as change,
    t.amount_unit as unit
from changed_hours as h
inner join tags as t on h.tag_no = t.tag_no
inner join clock_hours as c on h.hour_us = c.hour_us
where
    h.tag_no not in (
        select p.part_no from tag_parts as p
        inner join stream_rules as s on p.tag_no in (s.tag_no_a, s.tag_no_b, s.running_no)
    )
group by h.intervention_no, t.tag, t.amount_unit, date_trunc('month', c.day)
