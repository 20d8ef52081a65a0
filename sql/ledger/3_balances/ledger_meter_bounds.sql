-- One row per month or year and scope: the 95% bounds of its emissions, from the instruments' errors alone. Findings
-- widen them later.
-- The lower bound is at least the gas that was measured leaving, minus its error. For a year, it is also at least the
-- sum of the months' lower bounds, whatever the year's own balance says.
-- If more gas left than came in, there is an error of at least that size, and the upper bound includes it.
-- The upper bound also includes the estimated inlet, which may all have been vented, and the leaks upstream of the
-- meters, which the balance does not include.
-- noqa: disable=AM04
with errors as (
    select
        s.span,
        s.scope,
        root_sum_square(e.uncertainty_t) as uncertainty_t,
        root_sum_square(e.measured_error_t) as measured_error_t
    from ledger_scopes as s
    left join ledger_errors as e on s.span = e.span and s.scope = e.scope
    group by s.span, s.scope
),

alone as (
    select
        s.*,
        e.measured_error_t,
        s.emitted_t - s.measured_t as unaccounted_t,
        case when s.emitted_t is not null then e.uncertainty_t end as uncertainty_t,
        higher_of(higher_of(s.measured_t - e.measured_error_t, 0), s.emitted_t - e.uncertainty_t) as own_low_t
    from ledger_scopes as s
    inner join errors as e on s.span = e.span and s.scope = e.scope
),

months as (
    select
        year,
        scope,
        total(own_low_t) as low_t
    from alone
    where month is not null
    group by year, scope
)

select
    a.*,
    higher_of(a.own_low_t, coalesce(m.low_t, 0)) as meter_low_t,
    higher_of(higher_of(a.emitted_t, a.measured_t), meter_low_t) + higher_of(a.uncertainty_t, -a.unaccounted_t)
    + a.estimated_inlet_t + a.unseen_leaks_t as meter_high_t,
    a.unaccounted_t >= -a.uncertainty_t - 1e-9 as closes
from alone as a
left join months as m on a.year = m.year and a.scope = m.scope and a.month is null
