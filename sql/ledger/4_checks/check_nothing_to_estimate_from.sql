-- One row per line and year. Observed: 1 if its output or generation is unknown because a tag or a record is missing.
select
    y.line as subject,
    s.start_date,
    s.end_date,
    cast(
        (s.source = 'history' and y.generated_t is null)
        or (y.hcfc22_t is null and t.tag is null)
        or (y.generated_t is null and y.hcfc22_t is not null and not l.is_metered) as integer
    ) as observed,
    y.year,
    y.hcfc22_t is null as lacks_output
from ledger_line_shares as y
inner join ledger_spans as s on y.year = s.year and s.month is null
inner join lines as l on y.line = l.line
left join line_tags as t on y.line = t.line and t.substance = 'hcfc22'
