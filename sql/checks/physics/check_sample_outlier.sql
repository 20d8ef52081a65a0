-- One row per range of consecutive hours with samples that jump. The other samples have one row per tag and year.
-- Observed: the highest `jump` (sample_distances.sql).
with runs as (
    select
        *,
        case
            when jumps then hour_no(time_us) - dense_rank() over (partition by tag, jumps order by hour_no(time_us))
            else year(day)
        end as run_no
    from sample_doubts
    where jump is not null
)

select
    r.tag as subject,
    min(r.day) as start_date,
    max(r.day) as end_date,
    max(r.jump) as observed,
    total(r.at_stake_t) as at_stake_t,
    total(r.claim_stake_t) as claim_stake_t,
    total(r.overstated_t) as overstated_t,
    bool_or(r.is_gross) as is_gross,
    unnest(first(  -- noqa: AL03
        struct_pack(r.value, r.usual, r.source_file, r.source_row) order by r.jump desc, r.time_us asc
    ))
from runs as r
group by r.tag, r.jumps, r.run_no
