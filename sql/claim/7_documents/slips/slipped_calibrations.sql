-- records/calibrations under each slip in it: the real rows, and one with the larger error, which counts on its day.
-- The calibration that was left out is dated the day after the run's last.
select
    i.scenario,
    c.tag,
    c.date,
    c.error
from typed_inputs as i
inner join calibrations as c on i.kind like 'calibration%'
union all
select
    i.scenario,
    i.subject as tag,
    coalesce(i.date, s.claim_through + 1) as date,
    i.slipped_value as error
from typed_inputs as i
inner join site as s on i.kind like 'calibration%'
