-- One row per month or year and scope, with that scope's part of the balance.
-- The scopes are the whole site, each line that vents, and the collected lines, which are all the others together.
-- A line that vents is charged with its own generation. The collected lines are charged with the rest of the emissions.
with own as (
    select
        g.span,
        g.generated_t,
        k.leaks_t,
        k.unseen_leaks_t,
        k.unsurveyed_leaks_t,
        k.releases_t,
        unnest(['site', scope_of(l.line, l.destination)]) as scope
    from ledger_line_spans as g
    inner join lines as l on g.line = l.line
    inner join ledger_line_sources as k on g.span = k.span and g.line = k.line
),

scopes as (
    select
        span,
        scope,
        total(generated_t) as generated_t,
        total(leaks_t) as leaks_t,
        total(unseen_leaks_t) as unseen_leaks_t,
        total(unsurveyed_leaks_t) as unsurveyed_leaks_t,
        total(releases_t) as releases_t
    from own
    group by span, scope
),

venting as (
    select
        span,
        total(case when scope in ('site', 'collected') then 0 else generated_t end) as generated_t
    from scopes
    group by span
)

select
    s.*,
    b.year,
    b.month,
    s.scope not in ('site', 'collected') as vents,
    case when s.scope = 'collected' then v.generated_t else 0 end as vented_t,
    case when vents then s.generated_t else b.emitted_t - vented_t end as emitted_t,
    -- The gas that the vents' meters measured may have come from a line that vents.
    case when vents then 0 else b.outlet_t + higher_of(b.bypass_t - vented_t, 0) end as measured_t,
    case when vents then 0 else b.estimated_inlet_t end as estimated_inlet_t
from scopes as s
inner join ledger_balances as b on s.span = b.span
inner join venting as v on s.span = v.span
