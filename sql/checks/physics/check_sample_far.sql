-- One row per day with samples that are far from both the earlier and the later samples. The other samples have one row
-- per tag and year. Observed: the highest `apartness` (sample_distances.sql).
-- The finding affects the claim if the sample would raise it, which is a low sample on a line or a high one at an
-- inlet.
with marked as (
    select
        d.*,
        case
            when exists (
                select 1 from sample_uses as u
                where u.tag = d.tag and u.sets_claim and u.doubt = sign(d.usual - d.value)
            ) then 'monitored'
            else 'ledger'
        end as account
    from sample_doubts as d
    where d.apartness is not null
)

select
    m.account,
    m.tag as subject,
    min(m.day) as start_date,
    max(m.day) as end_date,
    max(m.apartness) as observed,
    total(m.at_stake_t) as at_stake_t,
    total(m.claim_stake_t) as claim_stake_t,
    total(m.overstated_t) as overstated_t,
    bool_or(m.is_gross) as is_gross,
    unnest(first(  -- noqa: AL03
        struct_pack(m.value, m.usual, m.source_file, m.source_row) order by m.apartness desc, m.time_us asc
    ))
from marked as m
group by m.account, m.tag, m.is_far, case when m.is_far then m.day else make_date(year(m.day), 1, 1) end
