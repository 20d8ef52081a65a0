-- One row per year and line: its part of its scope's emissions (ledger_scopes.sql), in proportion to its generation.
-- It also has the line's own sum of the sources. For a line that vents, that is all that it generated, plus its leaks
-- upstream of the meters.
-- A scope's balance and its sum of the sources contradict each other if their bounds do not overlap. Only the gas
-- downstream of the meters is compared, because only that is in both.
-- Without a leak survey, the sum of the sources is incomplete. It can then be too high for the balance, but never too
-- low.
-- noqa: disable=AM04
select
    g.*,
    b.year,
    b.scope,
    k.has_survey,
    k.leaks_t,
    k.unseen_leaks_t,
    k.unsurveyed_leaks_t,
    k.releases_t,
    case when b.vents then 1 when g.generated_t = 0 then 0 else g.generated_t / b.generated_t end as part,
    scaled(part, b.emitted_t) as emitted_t,
    scaled(part, b.meter_low_t) as meter_low_t,
    s.ledger_limit * g.hcfc22_t as limit_t,
    case
        when b.vents then g.generated_t + k.unseen_leaks_t
        else scaled(part, b.measured_t) + k.leaks_t + k.releases_t
    end as direct_t,
    b.leaks_t - b.unseen_leaks_t + b.releases_t as unmetered_t,
    sqrt(b.measured_error_t ^ 2 + (c.ledger_survey_accuracy * unmetered_t) ^ 2) as direct_error_t,
    b.measured_t + unmetered_t - direct_error_t as direct_low_t,
    b.measured_t + unmetered_t + direct_error_t + b.unsurveyed_leaks_t as direct_high_t,
    b.meter_low_t as balance_low_t,
    b.emitted_t + b.uncertainty_t + b.estimated_inlet_t as balance_high_t,
    not b.vents and (
        (k.has_survey and balance_low_t > direct_high_t + 1e-9)
        or ((k.has_survey or b.releases_t > 0) and balance_high_t < direct_low_t - 1e-9)
    ) as is_contradicted
from ledger_line_spans as g
inner join lines as l on g.line = l.line
inner join ledger_line_sources as k on g.span = k.span and g.line = k.line
inner join ledger_meter_bounds as b on g.span = b.span and b.scope = scope_of(l.line, l.destination) and b.month is null
cross join site as s
cross join constants as c
