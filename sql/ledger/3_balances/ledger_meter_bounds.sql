-- One row per span and scope: the 95% bounds of what it emitted, by the instruments alone. Findings widen them later.
-- What was measured leaving was emitted, and so was what the months show, whatever the year's balance says.
-- Gas that went and never came shows an error of at least that size. What nobody measured at the inlet may all have
-- been vented, and leaks before the meters are in no balance.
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
