-- One row per period and line of a design year. Output is at the cap.
-- HFC-23 is generated at the baseline waste rate or, from v06, at the lowest historical rate.
-- The line is assumed to have run in any year that has no record.
select
    p.period,
    l.line,
    l.destination,
    b.reason,
    coalesce(b.eligible, b.hist_t is not null) as is_eligible,
    is_eligible as eligible,
    case when is_eligible then b.hist_t * days_in(p.start_date, p.end_date) / p.year_days else 0 end as hcfc22_t,
    hcfc22_t * coalesce(case when s.from_v06 then r.w_min end, r.w_baseline, 0) as generated_t
from periods as p
cross join lines as l
cross join site as s
inner join line_baselines as b on l.line = b.line
left join baseline_rates as r on p.period = r.period and l.line = r.line
