-- One row per swing line. Observed: by how much its capacity ratio exceeds the ratio that was used.
select
    b.line as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    coalesce(b.capacity_ratio - b.swing_ratio, 'inf') as observed,
    b.capacity_ratio,
    b.molar_ratio
from line_baselines as b
cross join site as s
where b.swing_ratio is not null and b.eligible is not false
