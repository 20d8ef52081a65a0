-- One row per account, stream and missing hour. It says whether the meters read 0, or the `running` condition is
-- unknown.
-- In the ledger, a line's HFC-23 is not missing in a month whose waste rate comes from its records. A monthly total is
-- not missing yet if the run ends within that month.
with missing as (
    select
        'claim' as account,
        stream_no,
        day,
        hour_us
    from counted_hours
    where counted_flow is null
    union all
    select
        'ledger' as account,
        h.stream_no,
        h.day,
        h.hour_us
    from ledger_hours as h
    inner join stream_rules as s on h.stream_no = s.stream_no
    anti join ledger_line_months as l on s.generating_line = l.line and h.month = l.month and l.needs_no_meters
    where h.flow is null
)

select
    m.*,
    p.hour_us is not null and s.role = 'hfc23' as reads_zero,
    p.hour_us is not null and s.role <> 'hfc23' as lacks_condition
from missing as m
inner join stream_rules as s on m.stream_no = s.stream_no
inner join tags as t on s.tag_no_a = t.tag_no
cross join site
left join paired_hours as p on m.stream_no = p.stream_no and m.hour_us = p.hour_us
where (
    m.account = 'ledger' and t.interval_months > 0 and last_day(m.day) > site.through
) is not true
