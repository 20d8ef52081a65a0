-- Checks whether more HFC-23 was destroyed, stored and shipped than was generated and received.
-- There is one row per period of the claim, one per time range between readings of the tanks, and one per year of the
-- ledger.
-- Observed: the excess, divided by what the instruments and the hold-up explain, and scaled so that the threshold is
-- `balance_accuracies`. One gram is allowed for rounding.
-- The instruments may have hidden as much of the fault as they explain, so that amount is at stake too.
-- A year has no tonnes at stake, because its excess is already included in the ledger's bounds.
with slacks as (
    select
        p.period,
        max(h.slack_t) - min(h.slack_t) as slack_t
    from periods as p
    inner join site_hours as h on h.day between p.start_date and p.end_date
    group by p.period
),

-- An inaccurate gauge increases the tolerance only by the error in its own tank's stock.
gauges as (
    select
        p.period,
        exact_sum(s.stock_t * greatest(r.accuracy, k.ledger_sample_accuracy)) as error_t
    from periods as p
    inner join tank_stocks as s on s.day in (p.start_date, p.end_date + 1)
    inner join tank_readings as r on s.tag = r.tag and epoch_us(s.read_at) = r.time_us
    cross join constants as k
    group by p.period
),

-- A period is left out if a line without meters feeds the inlet, because more is then destroyed than the meters show as
-- generated.
metered_periods as (
    select
        period,
        total(generated_t) as generated_t,
        -total(residual_t) as excess_t
    from slice_balances
    group by period
    having bool_and(is_all_metered)
),

tags_named as (
    select string_agg(tag, ', ' order by tag) as tags
    from (
        select tag from meters
        where role not in ('outlet', 'vent')
        union all
        select tag from storage_tags
    ) as balanced
),

period_excesses as (
    select
        p.start_date,
        p.end_date,
        b.excess_t,
        b.generated_t,
        coalesce(s.slack_t, 0) + t.holdup_hours * b.generated_t / (24 * days_in(p.start_date, p.end_date))
        + coalesce(g.error_t, 0) as explained_t,
        lag(explained_t) over (order by p.period_no) as earlier_explained_t,
        case when b.excess_t < 1e-6 then 0 else t.balance_accuracies * times(b.excess_t, explained_t) end as observed
    from metered_periods as b
    inner join periods as p on b.period = p.period
    cross join thresholds as t
    left join gauges as g on b.period = g.period
    left join slacks as s on b.period = s.period
    where b.excess_t is not null
)

select
    'claim' as account,
    'site' as subject,
    b.start_date,
    b.end_date,
    b.observed,
    b.excess_t + b.explained_t as at_stake_t,
    'period' as span,
    b.excess_t,
    b.generated_t,
    n.tags
from period_excesses as b
cross join tags_named as n
union all
select
    'monitored' as account,
    'site' as subject,
    -- The range may reach into a period that fails the check by itself. The finding then starts with that period, if
    -- the range's part in the period before is within that period's tolerance.
    greatest(w.start_date, (
        select min(p.start_date) from period_excesses as p
        where
            p.observed > t.balance_accuracies and p.start_date between w.start_date and w.first_beyond_date
            and w.excess_t * (p.start_date - w.start_date) / days_in(w.start_date, w.end_date)
            <= p.earlier_explained_t
    )) as start_date,
    w.end_date,
    t.balance_accuracies * w.excess_t / w.explained_t as observed,
    w.excess_t + 2 * w.slack_t + w.explained_t as at_stake_t,
    'stretch' as span,
    w.excess_t,
    null as generated_t,
    n.tags
from balance_windows as w
cross join thresholds as t
cross join tags_named as n
union all
select
    'ledger' as account,
    'site' as subject,
    b.start_date,
    b.end_date,
    t.balance_accuracies * times(
        greatest(-b.unaccounted_t - 1e-6, 0),
        balance_tolerance(u.uncertainty_t, t.balance_accuracies) + t.balance_accuracies * b.estimated_inlet_t
        + t.holdup_hours * b.generated_t / (24 * days_in(b.start_date, b.end_date))
    ) as observed,
    null as at_stake_t,
    'year' as span,
    -b.unaccounted_t as excess_t,
    b.generated_t + b.received_t as generated_t,
    null as tags
from ledger_balances as b
inner join ledger_meter_bounds as u on b.span = u.span and u.scope = 'site'
cross join thresholds as t
where
    b.month is null and b.unaccounted_t is not null and not exists (
        select 1 from balance_windows as w
        where w.excess_t > w.explained_t and w.start_date <= b.end_date and w.end_date >= b.start_date
    )
