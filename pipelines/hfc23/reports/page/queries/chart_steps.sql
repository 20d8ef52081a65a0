-- One row per stream and step of days along a chart: its worst hour, and the range of its two meters' difference
-- as a share of the higher. Extremes, since a mean would hide the one hour that a verifier wants to see.
-- Parameters: the reporting periods, their first day, the days in a step.
with compared as (
    select
        stream,
        (day - $2) // $3 as step,
        case status when 'measured' then 0 when 'adjusted' then 1 else 2 end as doubt,
        (flow_a - flow_b) / nullif(greatest(flow_a, flow_b), 0) as difference
    from stream_hours
    where period in (select unnest($1))
)

select
    stream,
    step,
    ['measured', 'adjusted', 'substituted'][max(doubt) + 1] as status,
    min(difference) as lowest,
    max(difference) as highest
from compared
group by stream, step
order by stream, step
