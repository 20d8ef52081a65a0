-- For each intervention: the rows of `sample_readings` as they would be without it, for the tags that it changed.
-- noqa: disable=AM07
with changed_tags as (
    select distinct
        c.intervention_no,
        same.tag_no
    from changed_samples as c
    inner join instruments as i on c.tag_no = i.tag_no
    inner join instruments as same on i.tag = same.tag
)

select
    cast(t.intervention_no as varchar) as scenario,
    s.tag_no,
    s.time_us,
    s.value,
    s.censored
from changed_tags as t
inner join sample_readings as s on t.tag_no = s.tag_no
anti join changed_samples as c
    on t.intervention_no = c.intervention_no and s.tag_no = c.tag_no and s.time_us = c.time_us
union all
select
    cast(intervention_no as varchar) as scenario,
    tag_no,
    time_us,
    value_before as value,
    censored_before as censored
from changed_samples
where value_before is not null or censored_before is not null
