-- One row per flow tag or `running` tag and day: the HFC-23 in the streams that depend on that tag.
-- For a line's output, this is the HFC-23 that the line generated.
with uses as (
    select
        stream_no,
        unnest([tag_no_a, tag_no_b, running_no]) as tag_no
    from stream_rules
    union distinct
    select
        gas.stream_no,
        product.tag_no_a as tag_no
    from stream_rules as gas
    inner join stream_rules as product on gas.generating_line = product.owner and product.role = 'hcfc22'
)

select
    p.part_no as tag_no,
    d.day,
    total(d.measured_t + d.cold_t) as tonnes
from uses as u
inner join tag_parts as p on u.tag_no = p.tag_no
inner join ledger_stream_days as d on u.stream_no = d.stream_no
where d.start_us >= p.from_us - 86400000000 and d.start_us < p.to_us
group by p.part_no, d.day
