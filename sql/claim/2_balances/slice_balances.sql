-- One row per slice: the HFC-23 balance of the whole site (AM0001 v06, establishment of a HFC-23 balance).
-- vented = generated + received − sold − stock change − inlet. It is never less than what the vents' meters measured.
-- Every shipment that leaves the site counts as sold. If no line has HFC-23 meters, generated and vented are unknown.
with flows as (
    select
        slice_no,
        total(case when role = 'hcfc22' then amount else 0 end) as hcfc22_t,
        case when bool_or(role = 'hfc23') then total(case when role = 'hfc23' then amount else 0 end) end
            as generated_t,
        total(case when role in ('inlet', 'voluntary_inlet') then amount else 0 end) as inlet_t,
        total(case when role = 'outlet' then amount else 0 end) as outlet_t,
        total(case when role = 'vent' then amount else 0 end) as vent_t,
        bool_or(role = 'vent') as has_vents
    from slice_streams
    group by slice_no
),

sold as (
    select
        l.slice_no,
        total(case when s.purpose = 'received' then 0 else s.tonnes end) as sold_t,
        total(case when s.purpose = 'received' then s.tonnes else 0 end) as received_t
    from slices as l
    inner join shipments as s on s.date between l.start_date and l.end_date and s.substance = 'HFC-23'
    group by l.slice_no
),

-- A line without meters sends unmeasured gas to the inlet, so the balance cannot be compared with the vents' meters.
unmetered as (
    select distinct s.slice_no
    from slice_streams as s
    inner join lines as l on s.owner = l.line and s.role = 'hcfc22'
    where not l.is_metered and l.destination <> 'vent' and s.amount > 0
),

stocks as (
    select
        edge_us,
        total(stock_t) as stock_t
    from tank_stocks
    group by edge_us
),

terms as (
    select
        l.slice_no,
        l.period,
        l.month,
        l.start_date,
        l.end_date,
        f.hcfc22_t,
        f.generated_t,
        f.inlet_t,
        f.outlet_t,
        coalesce(s.sold_t, 0) as sold_t,
        coalesce(s.received_t, 0) as received_t,
        f.vent_t,
        f.has_vents,
        f.generated_t is not null and u.slice_no is null as is_all_metered,
        coalesce(opening.stock_t, 0) as opening_stock_t,
        coalesce(closing.stock_t, 0) as closing_stock_t
    from slices as l
    inner join flows as f on l.slice_no = f.slice_no
    left join unmetered as u on l.slice_no = u.slice_no
    left join sold as s on l.slice_no = s.slice_no
    left join stocks as opening on l.start_us = opening.edge_us
    left join stocks as closing on l.end_us = closing.edge_us
)

select
    *,
    closing_stock_t - opening_stock_t as stock_change_t,
    generated_t + received_t - sold_t - stock_change_t - inlet_t as residual_t,
    case when has_vents and is_all_metered then higher_of(vent_t - residual_t, 0) else 0 end as vent_excess_t,
    case when has_vents then higher_of(residual_t, vent_t) else residual_t end as vented_t
from terms
