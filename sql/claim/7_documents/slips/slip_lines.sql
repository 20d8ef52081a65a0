-- One row per typed input, period and eligible line whose baseline its slip would touch, with what that then rests on.
with outputs as (
    select
        i.input_no,
        case
            when o.year <> year(i.date) then o.equivalent_t
            else least(o.equivalent_t, (o.equivalent_t - y.hcfc22_t + i.value) * i.slipped_value / i.value)
        end as equivalent_t
    from typed_inputs as i
    inner join historical_output as o on i.kind = 'history_output' and i.subject = o.line
    inner join history_years as y on o.line = y.line and o.year = y.year
),

histories as (
    select
        o.input_no,
        case when s.from_v06 then total(o.equivalent_t) / count(*) else max(o.equivalent_t) end as hist_t
    from outputs as o
    cross join site as s
    group by o.input_no, s.from_v06
),

generation as (
    select
        t.input_no,
        l.period,
        t.line,
        total(t.added_t) as added_t
    from slip_terms as t
    inner join slices as l on t.slice_no = l.slice_no and t.term = 'eligible'
    group by t.input_no, l.period, t.line
)

select
    i.input_no,
    b.period,
    b.line,
    p.period_no,
    p.crediting_year,
    b.hcfc22_t,
    b.baseline_hfc23_t,
    b.cap_t * coalesce(h.hist_t / b.hist_t, 1) as cap_t,
    least(b.w_baseline, case when i.kind in ('history_rate', 'history_missing') then i.slipped_value end) as w_baseline,
    case when i.kind = 'regulated_fraction' then i.slipped_value else p.regulated_fraction end as regulated_fraction,
    b.allowance_t * case when i.kind = 'allowance' then coalesce(share(i.slipped_value, i.value), 1) else 1 end
        as allowance_t,
    l.generated_t + coalesce(g.added_t, 0) as generated_t
from line_baseline_hfc23 as b
inner join periods as p on b.period = p.period
inner join period_lines as l on b.period = l.period and b.line = l.line
cross join typed_inputs as i
left join histories as h on i.input_no = h.input_no
left join generation as g on i.input_no = g.input_no and b.period = g.period and b.line = g.line
where
    b.eligible and case
        when i.kind like 'history%' then i.subject = b.line
        when i.kind = 'allowance' then i.subject = b.line and i.date = p.start_date
        when i.kind = 'regulated_fraction' then i.subject = b.period
        else g.input_no is not null
    end
