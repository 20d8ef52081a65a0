-- One row per swing line. Observed: by how much its capacity ratio exceeds the ratio that was used.
select
    b.line as subject,
    s.crediting_start as start_date,
    s.crediting_end as end_date,
    coalesce(b.capacity_ratio - b.swing_ratio, 'inf') as observed,
    coalesce(
        format('The capacity ratio {:.4f} was capped at the molar ratio {:.4f}.', b.capacity_ratio, b.molar_ratio),
        'The line declares no capacity_t_per_h, so its CFC output counts for nothing.'
    ) as message
from line_baselines as b
cross join site as s
where b.swing_ratio is not null and b.eligible is not false
