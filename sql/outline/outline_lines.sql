-- One row per line and source of its HFC-23, for `hfc23 check`: its waste rate in the months that have both figures.
select
    l.line,
    m.source,
    exact_sum(m.hcfc22_t) as output_t,
    exact_sum(m.generated_t) as formed_t,
    share(formed_t, output_t) as waste_rate
from lines as l
left join ledger_line_months as m on l.line = m.line and m.hcfc22_t is not null and m.source not in ('none', 'idle')
group by l.line, m.source
