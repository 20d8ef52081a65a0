-- One row per finding of the gate. A waiver covers the findings of its rule and subject that start in its range.
select
    f.rule,
    f.severity,
    f.subject,
    f.start_date,
    f.end_date,
    f.message,
    f.remedy,
    f.waivable,
    w.reason as waiver_reason,
    w.approved_by,
    w.rule is not null as waived
from gate_results as f
left join waivers as w
    on
        f.waivable and f.rule = w.rule and f.start_date between w.start_date and w.end_date
        and lower(w.subject) in ('*', lower(f.subject))
-- An unknown figure needs no finding of its own where another says why.
where
    f.rule <> 'figure_unknown' or not exists (
        select 1 from gate_results as g
        where g.rule <> f.rule and not g.waivable and g.start_date <= f.end_date
    )
qualify row_number() over (partition by f.finding_no order by w.source_row) = 1
