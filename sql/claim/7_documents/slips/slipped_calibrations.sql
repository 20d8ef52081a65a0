-- records/calibrations under each slip in it: the real rows, and one with the larger error, which counts on its day.
-- The calibration that was left out is dated the day after the run's last.
-- A slip that reaches no day of the claim, such as one in a later year's calibration, is not worked out at all.
with slips as (
    select * from typed_inputs
    where kind like 'calibration%' and scenario in (select r.scenario from slip_reaches as r)
)

select
    i.scenario,
    c.tag,
    c.date,
    c.error
from slips as i
cross join calibrations as c
union all
select
    i.scenario,
    i.subject as tag,
    coalesce(i.date, s.claim_through + 1) as date,
    i.slipped_value as error
from slips as i
cross join site as s
