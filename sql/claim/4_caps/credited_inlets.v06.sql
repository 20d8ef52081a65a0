-- One row per period: the inlet gas that came from eligible lines (Q_HFC23,dec,inlet in AM0001 v06, eq. 3).
-- It is at most the headroom. That is all the HFC-23 that those lines have generated since the crediting start, minus
-- what was sold or already credited.
with recursive running as (
    select
        0 as period_no,
        cast(0 as double) as headroom_t,
        cast(0 as double) as eligible_inlet_t
    union all
    select
        o.period_no,
        r.headroom_t - r.eligible_inlet_t + o.gained_t as headroom_t,
        higher_of(0, lower_of(r.headroom_t - r.eligible_inlet_t + o.gained_t, o.offered_t)) as eligible_inlet_t
    from running as r
    inner join inlet_offers as o on r.period_no + 1 = o.period_no
)

select
    o.period,
    o.offered_t,
    r.headroom_t,
    r.eligible_inlet_t
from inlet_offers as o
inner join running as r on o.period_no = r.period_no
