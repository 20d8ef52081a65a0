-- One row per stretch of time for which a reading gives a flow, whatever the kind of its tag.
-- noqa: disable=AM04
select * from rate_spans
union all
select * from operated_spans
union all
select * from total_spans
union all
select * from counter_spans
