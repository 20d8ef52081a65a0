-- One row per HFC-23 meter and day of crediting: whether a calibration covers it, and the error e if none does.
-- A calibration holds for six months, unless a later zero check is unstable.
-- e is the larger of the meter's accuracy and the error found at its next calibration.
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
        least(months_after(v.date, k.calibration_months), min(z.date)) as void_from
    from visits as v
    cross join constants as k
    left join zero_checks as z on v.tag = z.tag and v.date < z.date and not z.stable
    group by v.tag, v.date, k.calibration_months
),

grid as (
    select
        m.tag,
        m.accuracy,
        d.day
    from meters as m
    cross join days as d
    cross join site as s
    where d.day >= s.crediting_start
)

select
    g.tag,
    g.day,
    latest.date as calibrated_on,
    coalesce(g.day < latest.void_from, false) as is_calibrated,
    case when is_calibrated then 0 else greatest(g.accuracy, upcoming.error) end as error
from grid as g
asof left join validity as latest on g.tag = latest.tag and g.day >= latest.date
asof left join visits as upcoming on g.tag = upcoming.tag and g.day < upcoming.date
