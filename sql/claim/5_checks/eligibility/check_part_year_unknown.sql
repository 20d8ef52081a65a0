-- One row per eligible line, from v06, if crediting starts after 1 January.
-- Observed: 1 if the waste rate of that year's earlier days is unknown. It might be the line's lowest rate.
select
    b.line as subject,
    make_date(year(s.crediting_start), 1, 1) as start_date,
    s.crediting_start - 1 as end_date,
    cast(y.waste_rate is null and y.hcfc22_t is distinct from 0 as integer) as observed
from line_baselines as b
inner join site as s on s.from_v06 and dayofyear(s.crediting_start) > 1
left join history_years as y on b.line = y.line and y.is_part_year
where b.eligible
