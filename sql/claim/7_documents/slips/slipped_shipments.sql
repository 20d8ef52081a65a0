-- The shipments for each simulated typing error in one of them (typed_inputs.sql): the real ones, plus one row for the
-- difference. The real ones are summed by slice, so that a thousand shipments do not make a million rows.
-- noqa: disable=AM04,AM07
with slips as (
    select
        scenario,
        date,
        'HFC-23' as substance,
        case when kind = 'receipt' then 'received' else 'sale' end as purpose,
        slipped_value - coalesce(value, 0) as tonnes
    from typed_inputs
    where kind in ('shipment', 'shipment_missing', 'receipt')
),

summed as (
    select
        l.start_date as date,
        s.substance,
        s.purpose,
        total(s.tonnes) as tonnes
    from shipments as s
    inner join slices as l on s.date between l.start_date and l.end_date and s.substance = 'HFC-23'
    group by l.start_date, s.substance, s.purpose
)

select * from slips
union all by name
select
    i.scenario,
    s.*
from slips as i
cross join summed as s
