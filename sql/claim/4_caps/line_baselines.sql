-- One row per line: its eligibility, historical output and historical waste rate at the crediting start.
select
    e.line,
    e.eligible,
    e.reason,
    h.first_year,
    h.hist_t,
    h.w_history,
    h.w_history_year,
    r.capacity_ratio,
    r.molar_ratio,
    r.swing_ratio
from line_eligibility as e
inner join site as s on e.year = year(s.crediting_start)
left join line_history as h on e.line = h.line
left join swing_ratios as r on e.line = r.line
