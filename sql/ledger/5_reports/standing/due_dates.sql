-- One row per calibration, sample, off-site destruction and duty that is due next, counted from the run's last day.
-- The claim's interval for samples applies within crediting. Otherwise a sample is due before the last one becomes too
-- old for the ledger. A calibration is listed for every meter that has one on record, even at a site with no claim.
with in_service as (
    select distinct
        v.tag,
        v.is_meter,
        v.stream_no
    from tag_services as v
    inner join days as d on v.from_us < d.end_us and v.to_us > d.end_us
    inner join site as s on d.day = s.through
),

due as (
    select
        'calibration' as routine,
        c.tag as subject,
        max(c.date) as last_date,
        months_after(last_date, k.calibration_months) as due_date
    from calibrations as c
    inner join site as s on c.date <= s.through
    inner join in_service as i on c.tag = i.tag and i.is_meter
    inner join meters as m on i.stream_no = m.stream_no
    cross join constants as k
    group by c.tag, k.calibration_months
    union all
    select
        'sample' as routine,
        p.tag as subject,
        max(p.day) as last_date,
        case
            when last_date + cast(t.sample_days as integer) between s.crediting_start and s.crediting_end
                then last_date + cast(t.sample_days as integer)
            else last_date + cast(t.stale_sample_days as integer)
        end as due_date
    from samples as p
    cross join site as s
    cross join thresholds as t
    inner join in_service as i on p.tag = i.tag and not i.is_meter
    where p.in_range
    group by p.tag, t.sample_days, t.stale_sample_days, s.crediting_start, s.crediting_end
    union all
    select
        'destruction' as routine,
        cast(date as varchar) as subject,
        date as last_date,
        due_date
    from off_site_destructions
    where timeliness = 'unconfirmed'
    group by date, due_date
    union all
    select
        'duty' as routine,
        concat_ws(': ', duty, subject) as subject,
        null as last_date,
        due_date
    from duty_occasions
    where status in ('open', 'overdue')
)

select
    d.*,
    cast(d.due_date - s.through as integer) as days_left
from due as d
cross join site as s
