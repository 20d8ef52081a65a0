-- One row per tag of `tag_uses`, with its resolution: the smallest step of its hourly amount.
-- If a tag changes often, the step of its counter or the historian's deadband can be seen. Many changes are then just
-- above one size, and almost none is smaller. Otherwise the step is the last digit that is written.
-- A tag is coarse if its step can hide a meter's noise, which is at least 1/2000 of the reading.
with changes as (
    select
        tag_no,
        amount,
        abs(amount - lag(amount) over (partition by tag_no order by hour_us)) as change,
        case
            when abs(amount - round(amount)) < 1e-9 then 1
            when abs(amount - round(amount, 1)) < 1e-9 then 0.1
            when abs(amount - round(amount, 2)) < 1e-9 then 0.01
            when abs(amount - round(amount, 3)) < 1e-9 then 0.001
            when abs(amount - round(amount, 4)) < 1e-9 then 0.0001
            when abs(amount - round(amount, 5)) < 1e-9 then 0.00001
            else 0
        end as last_digit
    from meter_hours
    where amount > 0 and tag_no in (select u.tag_no from tag_uses as u)
)

select
    tag_no,
    count(*) filter (change > 1e-9 * amount) as change_count,
    quantile_disc(change, [0.01, 0.2]) filter (change > 1e-9 * amount) as small_changes,
    case
        -- A tag that always shows 2 may have been written as 2.000.
        when change_count < 20 then least(min(last_digit), median(amount) / 100)
        when small_changes[1] >= 0.4 * small_changes[2] then small_changes[1]
        else min(last_digit)
    end as step,
    change_count >= 20 and step >= median(amount) / 2000 as is_coarse
from changes
group by tag_no
