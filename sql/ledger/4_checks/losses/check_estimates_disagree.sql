-- One row per year with a leak survey or a release. Observed: 1 if the balance and the sum of the sources cannot both
-- be right.
-- At stake: the amount by which the sources exceed the balance. The collected lines share one balance, so they share
-- the finding.
select distinct
    'site' as subject,
    s.start_date,
    s.end_date,
    cast(l.is_contradicted as integer) as observed,
    l.span as about,
    l.year,
    -- If the balance does not close, its estimate lies below its own lower bound.
    case when l.balance_high_t < l.balance_low_t then b.emitted_t - b.uncertainty_t else l.balance_low_t end
        as balance_low_t,
    l.balance_high_t,
    greatest(l.direct_low_t, 0) as direct_low_t,
    l.direct_high_t,
    greatest(b.measured_t + l.unmetered_t - b.emitted_t, 0) as at_stake_t
from ledger_line_shares as l
inner join ledger_spans as s on l.span = s.span
inner join ledger_meter_bounds as b on l.span = b.span and l.scope = b.scope
where (l.has_survey or b.releases_t > 0) and l.scope = 'collected' and l.is_contradicted is not null
