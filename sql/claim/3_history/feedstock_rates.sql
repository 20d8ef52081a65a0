-- One row per line, year and origin (record or historian) that has feedstock figures.
-- AM0001 v06, eq. 9-11: w = min((0.99 − FE) × 0.540, (0.99 − CE) × 0.809), and at least 0. FE is the fluorine
-- efficiency, and CE the carbon efficiency.
-- From the historian, only the hours that have HCFC-22, HF and chloroform are used.
with feed_hours as (
    select
        h.line,
        year(h.day) as year,
        max(h.amount_t) filter (h.substance = 'hcfc22') as hcfc22_t,
        max(h.amount_t) filter (h.substance = 'hf_feed') as hf_feed_t,
        max(h.amount_t) filter (h.substance = 'chloroform_feed') as chloroform_feed_t
    from line_hours as h
    cross join site as s
    where h.day < s.crediting_start and h.substance in ('hcfc22', 'hf_feed', 'chloroform_feed')
    group by h.line, year(h.day), h.hour_us
    having count(*) = 3
),

feeds as (
    select
        line,
        year,
        'record' as origin,
        hcfc22_t,
        hf_feed_t,
        chloroform_feed_t
    from history
    union all
    select
        f.line,
        f.year,
        'historian' as origin,
        total(f.hcfc22_t) as hcfc22_t,
        total(f.hf_feed_t) as hf_feed_t,
        total(f.chloroform_feed_t) as chloroform_feed_t
    from feed_hours as f
    inner join historian_output as o on f.line = o.line and f.year = o.year and o.is_covered
    group by f.line, f.year
)

select
    f.line,
    f.year,
    f.origin,
    f.hcfc22_t,
    f.hf_feed_t,
    f.chloroform_feed_t,
    (2 * f.hcfc22_t / k.hcfc22_g_per_mol) / (f.hf_feed_t / k.hf_g_per_mol) as fluorine_efficiency,
    (f.hcfc22_t / k.hcfc22_g_per_mol) / (f.chloroform_feed_t / k.chloroform_g_per_mol) as carbon_efficiency,
    greatest(0, least(
        (k.feed_recovery - fluorine_efficiency) * k.hfc23_per_fluorine_loss,
        (k.feed_recovery - carbon_efficiency) * k.hfc23_per_carbon_loss
    )) as waste_rate
from feeds as f
cross join constants as k
where f.hcfc22_t > 0 and f.hf_feed_t > 0 and f.chloroform_feed_t > 0
