-- The rows of records/history for each simulated typing error in that record (typed_inputs.sql). A row that may have
-- been left out is given some output, because its waste rate would not count otherwise.
-- noqa: disable=AM04,AM07
select
    i.scenario,
    h.* replace (
        case when i.kind = 'history_output' and i.source_row = h.source_row then i.slipped_value else h.hcfc22_t end
            as hcfc22_t,
        case when i.kind = 'history_rate' and i.source_row = h.source_row then i.slipped_value else h.waste_rate end
            as waste_rate
    )
from typed_inputs as i
inner join history as h on i.kind like 'history%'
union all by name
select
    i.scenario,
    h.line,
    year(i.date) as year,
    h.hist_t as hcfc22_t,
    i.slipped_value as waste_rate
from typed_inputs as i
inner join line_history as h on i.subject = h.line and i.kind = 'history_missing'
