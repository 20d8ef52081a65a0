-- Revision 2 compared each hour's gas with that hour's output, even where output is metered in batches.
-- One row per metered line and day, with its gas and its output in the hours in which both flow.
-- If a reading of output covers more than an hour, there is one row per reading instead.
select
    s.generating_line as line,
    s.stream_no,
    min(c.day) as day,
    max(c.day) as last_day,
    count(*) as hours,
    exact_sum(greatest(p.flow_a, p.flow_b)) as flow,
    exact_sum(p.line_hcfc22_t) as hcfc22_t,
    -- The hour with the least gas for its output, where output is read by the hour.
    min([greatest(p.flow_a, p.flow_b) / p.line_hcfc22_t, -p.line_hcfc22_t]) filter (p.output_span_us is null) as leanest
from paired_hours as p
inner join stream_rules as s on p.stream_no = s.stream_no
inner join clock_hours as c on p.hour_us = c.hour_us
where p.line_hcfc22_t > 0 and greatest(p.flow_a, p.flow_b) > 0
group by s.generating_line, s.stream_no, p.output_span_us, case when p.output_span_us is null then c.day end
having days_in(min(c.day), max(c.day)) <= 8
