-- The adjusted readings of each copied instrument near its pieces, with the columns of `settled_readings`.
-- A laboratory's limit, such as the 5 in <5, is adjusted like a value. A number beyond 10^12 means "no value", and is
-- not adjusted.
-- noqa: disable=AM04
with copies as (
    select
        p.copy_no,
        p.tag_no,
        p.copy_factor as factor,
        p.copy_addend as addend,
        i.detection_limit,
        make_timestamptz(min(p.from_us - p.reach_us)) as first_time,
        make_timestamptz(max(p.to_us + p.reach_us)) as last_time
    from adjustment_pieces as p
    inner join instruments as i on p.tag_no = i.tag_no
    group by all
)

select
    r.* replace (
        c.copy_no as tag_no,
        case when abs(r.value) <= 1e12 then r.value * c.factor + c.addend else r.value end as value,
        left(r.censored, 1) || coalesce(
            format('{:.12g}', lab_limit(r.censored, c.detection_limit) * c.factor + c.addend), ''
        ) as censored
    )
from settled_readings as r
inner join copies as c on r.tag_no = c.tag_no and r.time between c.first_time and c.last_time
