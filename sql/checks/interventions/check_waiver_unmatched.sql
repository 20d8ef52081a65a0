-- One row per waiver that covers no finding. Observed: 1.
-- It names the unwaived finding that the waiver was probably meant for: the nearest one of its rule, or else the
-- nearest error. Waivers of the rules about waivers are left out, because those rules are judged after all others.
select
    'site' as subject,
    w.start_date,
    w.end_date,
    1 as observed,
    w.source_file,
    w.source_row,
    w.source_row as about,
    f.rule || ',' || f.subject || ',' || f.start_date || ',' || f.end_date as matching_row
from waiver_days as w
left join gate_findings as f on f.waivable and not f.waived and (w.rule = f.rule or f.severity = 'error')
where
    w.rule not in ('waiver_unmatched', 'waiver_too_broad', 'material_intervention')
    and w.source_row not in (select unnest(g.waiver_rows) from gate_findings as g)
qualify row_number() over (
    partition by w.source_row
    order by w.rule <> f.rule, greatest(f.start_date - w.waived_to, w.waived_from - f.end_date, 0), f.finding_no
) = 1
