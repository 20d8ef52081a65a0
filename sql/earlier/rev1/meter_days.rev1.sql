-- In revision 1, a calibration stayed valid even if the next one found an error above the meter's accuracy.
with visits as (
    select
        tag,
        date,
        max(abs(error)) as error
    from calibrations
    group by tag, date
),

validity as (
    select
        v.tag,
        v.date,
        months_after(v.date, k.calibration_months) as due_date,
        least(due_date, min(z.date)) as void_from
    from visits as v
    cross join constants as k
    left join zero_checks as z on v.tag = z.tag and v.date < z.date and not z.stable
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
        coalesce(g.day < latest.void_from, false) as is_valid
    from grid as g
    asof left join validity as latest on g.part = latest.tag and g.day >= latest.date
    asof left join visits as upcoming on g.part = upcoming.tag and g.day < upcoming.date
)

select
    tag,
    day,
    max(part_accuracy) as accuracy,
    cast(null as date) as failed_on,
    bool_and(is_valid) as is_calibrated,
    case when count(calibrated_on) = count(*) then min(calibrated_on) end as calibrated_on,
    case
        when is_calibrated then 0
        else greatest(max(part_accuracy), max(found_error) filter (not is_valid), 0)
    end as error
from parts
group by tag, day
