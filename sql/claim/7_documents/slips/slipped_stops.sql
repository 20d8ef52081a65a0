-- For the scenario in which one stop is removed: the other stops that affect the same hours (slip_reaches.sql).
-- noqa: disable=AM04
select distinct
    r.scenario,
    s.*
from slip_reaches as r
inner join stops as s on r.from_us - r.span_us < s.to_us and r.to_us + r.span_us > s.from_us
where r.kind = 'stop' and r.source_row <> s.source_row
