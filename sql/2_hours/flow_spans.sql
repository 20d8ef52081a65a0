-- One row per time range for which a reading gives a flow, for every kind of tag.
-- noqa: disable=AM04
select * from rate_spans
union all
select * from operated_spans
union all
select * from total_spans
union all
select * from counter_spans
