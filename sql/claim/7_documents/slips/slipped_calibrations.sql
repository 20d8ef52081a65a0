-- The rows of records/calibrations for each simulated typing error in that record (typed_inputs.sql). They are the real
-- rows, plus one row with a larger error, which is the one that counts on its day. A calibration that may have been
-- left out is dated the day after the claim's last day. A simulated typing error that affects no day of the claim, such
-- as one in a later year's calibration, is not calculated.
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
