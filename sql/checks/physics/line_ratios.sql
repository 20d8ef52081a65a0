-- One row per metered line and day, with its gas and its output in the hours in which both flow.
-- If a reading of output covers more than an hour, there is one row per reading instead.
-- Output that is metered in batches says nothing about single hours or days. It is compared with all the gas of about
-- five days, ending on a day with a batch. At least 90% of those hours must have readings.
with hours as (
    select
        s.generating_line as line,
        s.stream_no,
        c.day,
        p.output_span_us,
        p.line_hcfc22_t as hcfc22_t,
        greatest(p.flow_a, p.flow_b) as flow,
        coalesce(u.is_batched, false) as is_batched,
        -- The distillation columns still give product for some hours after the reactor, and therefore the gas, has
        -- stopped.
        min(p.line_hcfc22_t) over (
            partition by s.stream_no order by p.hour_us rows between 1 following and 3 following
        ) < p.line_hcfc22_t / 2 as is_running_down
    from paired_hours as p
    inner join stream_rules as s on p.stream_no = s.stream_no
    inner join stream_rules as o on s.generating_line = o.owner and o.role = 'hcfc22'
    inner join clock_hours as c on p.hour_us = c.hour_us
    left join usual_hours as u on o.tag_no_a = u.tag_no and date_trunc('month', c.day) = u.month
    where p.line_hcfc22_t is not null
),

batch_days as (
    select
        h.line,
        h.stream_no,
        h.day,
        count(*) as hours,
        exact_sum(h.flow) as flow,
        exact_sum(h.hcfc22_t) as hcfc22_t,
        min(case when max(h.hcfc22_t) > 0 then h.day end) over (partition by h.line order by h.day desc)
            as next_batch_day
    from hours as h
    where h.is_batched
    group by h.line, h.stream_no, h.day
)

select
    h.line,
    h.stream_no,
    min(h.day) as day,
    max(h.day) as last_day,
    count(*) as hours,
    exact_sum(h.flow) as flow,
    exact_sum(h.hcfc22_t) as hcfc22_t,
    -- The hour with the least gas for its output, where output is read by the hour.
    min([h.flow / h.hcfc22_t, -h.hcfc22_t]) filter (h.output_span_us is null and h.is_running_down is not true)
        as leanest
from hours as h
where h.hcfc22_t > 0 and h.flow > 0 and not h.is_batched
group by h.line, h.stream_no, h.output_span_us, case when h.output_span_us is null then h.day end
having days_in(min(h.day), max(h.day)) <= 8
union all
select
    b.line,
    b.stream_no,
    min(b.day) as day,
    max(b.day) as last_day,
    sum(b.hours) as hours,
    exact_sum(b.flow) as flow,
    exact_sum(b.hcfc22_t) as hcfc22_t,
    null as leanest
from batch_days as b
where b.next_batch_day is not null
group by b.line, b.stream_no, (b.next_batch_day - date '1970-01-01') // 5
having sum(b.hours) >= 0.9 * 24 * days_in(min(b.day), max(b.day)) and max(b.flow) > 0
