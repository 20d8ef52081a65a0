-- One row per finding that causes a conservative adjustment and unsealed period that it touches.
-- `cost_tco2e` is what that kind of adjustment cost the period in total. Sealed periods are left out, because their
-- cost cannot be recovered.
with paid_for as (
    select
        unnest([
            'calibration_overdue', 'calibration_failed', 'single_meter', 'substituted', 'meter_discrepancy',
            'inlet_capped'
        ]) as rule,
        unnest(['calibration', 'calibration', 'single_meter', 'substitution', 'meter_pick', 'inlet_cap']) as adjustment
)

select
    f.rule,
    f.subject,
    f.start_date,
    c.adjustment,
    c.period,
    c.cost_tco2e
from finding_occurrences as f
inner join paid_for as a on f.rule = a.rule
inner join emission_reductions as p on f.start_date <= p.end_date and f.end_date >= p.start_date
inner join adjustment_costs as c on a.adjustment = c.adjustment and p.period = c.period
where f.in_claim and not f.waived and not p.sealed and c.cost_tco2e >= 0.5
