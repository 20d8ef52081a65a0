-- One row per HFC-23 meter and day of crediting: whether a valid calibration covers the day, and the error e if none
-- does.
-- A calibration is valid for six months. It ends early if a later zero check is unstable.
-- It is not valid at all if the next calibration finds an error above the meter's accuracy. But if that next
-- calibration is late, its result applies only to the overdue days, unless the error is gross.
-- e is the larger of the meter's accuracy and the error that its next calibration found.
-- A meter that is a sum has the accuracy of its worst part, and is calibrated only when all its parts are.
with visits as (
    select
        tag,
        date,
        max(abs(error)) as error
    from calibrations
    group by tag, date
),

unstable_zeros as (
    select
        tag,
        date
    from zero_checks
    where not stable
),

validity as (
    select
        v.tag,
        v.date,
        months_after(v.date, k.calibration_months) as due_date,
        least(due_date, min(z.date)) as void_from
    from visits as v
    cross join constants as k
    left join unstable_zeros as z on v.tag = z.tag and v.date < z.date
    group by v.tag, v.date, k.calibration_months
),

grid as (
    select
        m.tag,
        a.part,
        d.day,
        max(a.accuracy) as accuracy
    from meters as m
    inner join meter_accuracies as a on m.tag = a.tag
    inner join days as d on a.from_us < d.end_us and a.to_us > d.start_us
    inner join site as s on d.day between s.crediting_start and s.claim_through
    group by m.tag, a.part, d.day
),

parts as (
    select
        g.tag,
        g.day,
        g.accuracy as part_accuracy,
        latest.date as calibrated_on,
        upcoming.error as found_error,
        case
            when
                g.day < latest.void_from and upcoming.error
                > g.accuracy * case when upcoming.date > latest.due_date then t.gross_error_accuracies else 1 end
                then upcoming.date
        end as failed_on,
        coalesce(g.day < latest.void_from and failed_on is null, false) as is_valid
    from grid as g
    cross join thresholds as t
    asof left join validity as latest on g.part = latest.tag and g.day >= latest.date
    asof left join visits as upcoming on g.part = upcoming.tag and g.day < upcoming.date
)

select
    tag,
    day,
    max(part_accuracy) as accuracy,
    min(failed_on) as failed_on,
    bool_and(is_valid) as is_calibrated,
    case when count(calibrated_on) = count(*) then min(calibrated_on) end as calibrated_on,
    case
        when is_calibrated then 0
        else greatest(max(part_accuracy), max(found_error) filter (not is_valid), 0)
    end as error
from parts
group by tag, day
