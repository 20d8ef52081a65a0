-- For the scenario in which one stop is removed: the hours that the stop affects, plus the other hours of each total
-- that they belong to. The hours themselves are not changed.
-- noqa: disable=AM04
with needed as (
    select distinct
        r.scenario,
        p.part_no,
        r.from_us - r.span_us as from_us,
        r.to_us + r.span_us as to_us
    from slip_reaches as r
    inner join stream_rules as s on r.stream_no = s.stream_no
    inner join tag_parts as p on p.tag_no in (s.tag_no_a, s.tag_no_b, s.running_no)
    where r.kind = 'stop'
)

select
    n.scenario,
    h.*
from needed as n
inner join tag_hours as h on n.part_no = h.tag_no and n.from_us <= h.hour_us and n.to_us > h.hour_us
