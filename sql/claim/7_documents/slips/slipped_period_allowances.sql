-- The lines' allowances for each simulated typing error in one of them (typed_inputs.sql).
select
    i.scenario,
    a.period,
    a.line,
    case when i.subject = a.line and i.date = p.start_date then i.slipped_value else a.allowed_hfc23_t end
        as allowed_hfc23_t
from typed_inputs as i
inner join period_allowances as a on i.kind = 'allowance'
inner join periods as p on a.period = p.period
