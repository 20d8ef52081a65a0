-- One row per day of the ledger and line: its output and the HFC-23 that it generated, as the sums of its hours.
with sums as (
    select
        line,
        month,
        day,
        exact_sum(running_share) as running_hours,
        count(*) filter (not (is_estimated or is_adjusted)) / count(*) as measured_share,
        count(*) filter (not (is_output_estimated or is_output_adjusted)) / count(*) as output_measured_share,
        total(hcfc22_t) as hcfc22_t,
        total(generated_t) as generated_t
    from ledger_line_hours
    group by line, month, day
),

spread as (
    select distinct
        s.owner as line,
        h.day
    from ledger_hours as h
    inner join streams as s on h.stream_no = s.stream_no
    where h.is_spread and s.role in ('hcfc22', 'hfc23')
)

select
    d.*,
    share(d.generated_t, d.hcfc22_t) as waste_rate,
    s.line is not null as is_spread
from sums as d
left join spread as s on d.line = s.line and d.day = s.day
