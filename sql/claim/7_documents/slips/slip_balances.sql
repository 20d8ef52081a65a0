-- One row per typed input and period: the tonnes that its slip would add to each of the period's terms.
-- `is_direct` is false where the slip could only be carried into the period.
with excesses as (
    select
        t.input_no,
        t.slice_no,
        'excess' as term,
        higher_of(
            b.vent_t - b.residual_t + total(t.added_t * case
                when t.term in ('inlet', 'voluntary_inlet', 'sold', 'closing', 'vent') then 1
                when t.term in ('outlet', 'rerouted') then 0
                else -1
            end), 0
        ) - b.vent_excess_t as added_t
    from slip_terms as t
    inner join slice_balances as b on t.slice_no = b.slice_no and b.has_vents and b.is_all_metered
    group by t.input_no, t.slice_no, b.vent_t, b.residual_t, b.vent_excess_t
),

terms as (
    select
        input_no,
        slice_no,
        term,
        added_t
    from slip_terms
    union all
    select * from excesses
),

sums as (
    select
        t.input_no,
        l.period,
        total(t.added_t * cast(t.term = 'eligible' as integer)) as eligible_t,
        total(t.added_t * cast(t.term in ('feeding', 'ineligible') as integer)) as ineligible_t,
        total(t.added_t * cast(t.term in ('feeding', 'rerouted') as integer)) as feeding_t,
        total(t.added_t * cast(t.term = 'inlet' as integer)) as inlet_t,
        total(t.added_t * cast(t.term = 'voluntary_inlet' as integer)) as voluntary_t,
        total(t.added_t * cast(t.term = 'outlet' as integer)) as outlet_t,
        total(t.added_t * cast(t.term = 'sold' as integer)) as sold_t,
        total(t.added_t * cast(t.term in ('received', 'excess') as integer)) as uncredited_t,
        total(t.added_t * cast(t.term = 'opening' and l.start_date = p.start_date as integer)) as opening_t
    from terms as t
    inner join slices as l on t.slice_no = l.slice_no
    inner join periods as p on l.period = p.period
    group by t.input_no, l.period
)

select
    i.input_no,
    p.period,
    s.input_no is not null as is_direct,
    case when is_direct then s.eligible_t else 0 end as eligible_t,
    case when is_direct then s.ineligible_t else 0 end as ineligible_t,
    case when is_direct then s.feeding_t else 0 end as feeding_t,
    case when is_direct then s.inlet_t else 0 end as inlet_t,
    case when is_direct then s.voluntary_t else 0 end as voluntary_t,
    case when is_direct then s.outlet_t else 0 end as outlet_t,
    case when is_direct then s.sold_t else 0 end as sold_t,
    case when is_direct then s.uncredited_t else 0 end as uncredited_t,
    case when is_direct then s.opening_t else 0 end as opening_t
from typed_inputs as i
cross join periods as p
left join sums as s on i.input_no = s.input_no and p.period = s.period
