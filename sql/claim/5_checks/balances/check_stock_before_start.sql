-- One row. Observed: the tonnes in storage at the crediting start.
-- If a tank was not read at that time, its next reading gives a minimum: that reading, minus all the gas that can have
-- been generated and not destroyed in between.
with unread as (
    select
        min(edge_us) as edge_us,
        max(later_us) as later_us,
        exact_sum(later_stock_t) as later_stock_t
    from stock_edges
    where is_start and later_us > edge_us
),

implied as (
    select u.later_stock_t - greatest(next_hour.room_t - coalesce(at_start.room_t, 0), 0) as stock_t
    from unread as u
    asof left join site_hours as at_start on u.edge_us >= at_start.end_us
    asof join site_hours as next_hour on u.later_us <= next_hour.end_us
)

select
    'site' as subject,
    b.start_date,
    b.start_date as end_date,
    greatest(b.opening_stock_t, i.stock_t) as observed,
    observed as at_stake_t,
    observed > b.opening_stock_t as is_implied
from slice_balances as b
left join implied as i on true
where b.slice_no = 1
