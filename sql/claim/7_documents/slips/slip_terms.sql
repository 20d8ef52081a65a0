-- One row per typed input, slice and term of the balance that its slip would move, with the tonnes that it would add.
-- A line's gas is `eligible`, `feeding` (ineligible, and sent to the inlet) or `ineligible`.
-- noqa: disable=AM07
with flows as (
    select * from slip_calibrations
    union all by name
    select * from slip_stops
    union all by name
    select
        i.input_no,
        s.slice_no,
        s.stream_no,
        s.flow * coalesce(share(i.slipped_value, i.value) - 1, 0) as flow
    from typed_inputs as i
    inner join slice_streams as s on i.subject = s.stream and i.kind = 'concentration'
)

select
    f.input_no,
    f.slice_no,
    l.line,
    case
        when s.role <> 'hfc23' then s.role
        when l.eligible then 'eligible'
        when l.destination = 'inlet' then 'feeding'
        else 'ineligible'
    end as term,
    scaled(f.flow, s.amount_per_flow) as added_t
from flows as f
inner join slice_streams as s on f.slice_no = s.slice_no and f.stream_no = s.stream_no
left join period_lines as l on s.period = l.period and s.owner = l.line and s.role = 'hfc23'
union all by name
select
    i.input_no,
    l.slice_no,
    case when i.kind = 'receipt' then 'received' else 'sold' end as term,
    i.slipped_value - coalesce(i.value, 0) as added_t
from typed_inputs as i
inner join slices as l on i.date between l.start_date and l.end_date
where i.kind in ('shipment', 'receipt', 'shipment_missing')
union all by name
select
    i.input_no,
    l.slice_no,
    case when k.edge_us = l.start_us then 'opening' else 'closing' end as term,
    i.slipped_value - i.value as added_t
from typed_inputs as i
inner join tank_stocks as k
    on
        i.kind = 'stock' and i.subject = k.tag and i.value = k.stock_t
        and i.source_file is not distinct from k.source_file and i.source_row is not distinct from k.source_row
inner join slices as l on k.edge_us in (l.start_us, l.end_us)
union all by name
-- A line without meters is taken to form HFC-23 at the eligible lines' rate.
select
    i.input_no,
    s.slice_no,
    'rerouted' as term,
    case
        when e.is_metered then l.generated_t
        else scaled(l.hcfc22_t, share(g.eligible_generated_t, g.hcfc22_t - g.ineligible_hcfc22_t))
    end as added_t
from typed_inputs as i
inner join period_lines as l on i.kind = 'destination' and i.subject = l.line and not l.eligible
inner join lines as e on l.line = e.line
inner join period_generation as g on l.period = g.period
inner join periods as p on l.period = p.period
inner join slices as s on p.start_date = s.start_date
