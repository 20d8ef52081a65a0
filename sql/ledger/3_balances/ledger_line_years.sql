-- One row per year and line, held against the limit. A line that vents bears its own generation.
-- The others share the rest of what the site emitted, and its bounds, by generation.
with own as (
    select
        s.*,
        l.destination = 'vent' as vents
    from ledger_line_spans as s
    inner join lines as l on s.line = l.line
),

venting as (
    select
        span,
        total(case when vents then generated_t else 0 end) as vented_t,
        total(case when vents then 0 else generated_t end) as collected_t
    from own
    group by span
),

-- Each venting line's errors are its own; a NULL line stands for all the rest.
errors as (
    select
        u.span,
        o.line,
        root_sum_square(u.uncertainty_t) as uncertainty_t
    from ledger_uncertainties as u
    left join own as o on u.span = o.span and u.line = o.line and o.vents
    group by u.span, o.line
),

borne as (
    select
        o.*,
        b.year,
        coalesce(e.uncertainty_t, 0) as bound_t,
        case when o.generated_t = 0 then 0 else o.generated_t / v.collected_t end as part,
        -- A venting line's gas may be what the vents metered.
        b.outlet_t + higher_of(b.bypass_t - v.vented_t, 0) as rest_seen_t,
        case when o.vents then o.generated_t else scaled(part, b.emitted_t - v.vented_t) end as borne_t,
        case
            when o.vents then higher_of(borne_t - bound_t, 0)
            else higher_of(scaled(part, rest_seen_t), borne_t - part * bound_t)
        end as low_t,
        case
            when o.vents then borne_t + bound_t
            else higher_of(low_t, borne_t + scaled(part, bound_t + b.estimated_inlet_t))
        end as high_t
    from own as o
    inner join ledger_balances as b on o.span = b.span and b.month is null
    inner join venting as v on o.span = v.span
    left join errors as e on o.span = e.span and e.line is not distinct from case when o.vents then o.line end
)

select
    b.year,
    b.line,
    b.hcfc22_t,
    b.generated_t,
    b.source,
    b.measured_share,
    b.output_measured_share,
    b.estimated_hcfc22_t,
    b.estimated_generated_t,
    b.borne_t as emitted_t,
    b.low_t as emitted_low_t,
    b.high_t as emitted_high_t,
    share(b.generated_t, b.hcfc22_t) as waste_rate,
    share(b.borne_t, b.hcfc22_t) as emitted_share,
    s.ledger_limit * b.hcfc22_t as limit_t,
    case
        when b.high_t <= limit_t then 'met'
        when b.low_t > limit_t then 'exceeded'
        when s.ledger_limit is not null then 'uncertain'
    end as limit_status
from borne as b
cross join site as s
