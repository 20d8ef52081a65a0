-- One row per HFC-23 meter and range of consecutive days with the same calibration status, accuracy and error.
with runs as (
    select
        *,
        day - cast(
            row_number() over (partition by tag, is_calibrated, calibrated_on, failed_on, accuracy, error order by day)
            as integer
        ) as run_no
    from meter_days
)

select
    r.tag,
    m.stream,
    r.is_calibrated,
    r.calibrated_on,
    r.failed_on,
    r.accuracy,
    r.error,
    min(r.day) as start_date,
    max(r.day) as end_date
from runs as r
inner join meters as m on r.tag = m.tag
group by r.tag, m.stream, r.is_calibrated, r.calibrated_on, r.failed_on, r.accuracy, r.error, r.run_no
