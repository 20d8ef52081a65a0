-- One row per pair of neighbouring months: the tonnes that may be recorded in one month but have left the tanks in the
-- other.
-- The first month's emissions then look too low, and the second's too high. The cause is a shipment in the first month,
-- or gas that was received in the second.
-- Such tonnes count if the first month's unaccounted gas is negative. They also count if they are dated in the half of
-- their month that is nearer to the other month, and no fall in stock shows them.
-- They are at most the second month's unaccounted gas.
with steps as (
    select
        time_us,
        lag(stock_t) over (partition by tag order by time_us) - stock_t as fall_t
    from tank_readings
),

months as (
    select
        b.month,
        b.generated_t,
        b.received_t,
        b.unaccounted_t,
        b.sold_t + b.feedstock_t + b.shipped_for_destruction_t as shipped_t,
        coalesce(exact_sum(s.fall_t), 0) as fall_t
    from ledger_balances as b
    inner join calendar_months as m on b.month = m.month
    left join steps as s on m.start_us < s.time_us and m.end_us >= s.time_us and s.fall_t > 0
    group by all
),

pairs as (
    select
        a.month,
        greatest(a.month, b.month) as edge_date,
        b.generated_t,
        a.shipped_t + b.received_t as booked_t,
        greatest(a.shipped_t - a.fall_t, 0) + b.received_t as unseen_t,
        -a.unaccounted_t as deficit_t,
        least(b.unaccounted_t - a.unaccounted_t, b.unaccounted_t) as spare_t
    from months as a
    inner join months as b on abs(date_diff('month', a.month, b.month)) = 1 and a.unaccounted_t < b.unaccounted_t
),

movable as (
    select
        p.month,
        p.edge_date,
        p.generated_t,
        greatest(p.spare_t, 0) as spare_t,
        least(p.booked_t, greatest(p.deficit_t, least(p.unseen_t, coalesce(exact_sum(s.tonnes), 0)))) as movable_t
    from pairs as p
    left join shipments as s
        on
            s.substance = 'HFC-23' and s.date between p.edge_date - 16 and p.edge_date + 15
            and (s.purpose = 'received') <> (date_trunc('month', s.date) = p.month)
    group by p.month, p.edge_date, p.generated_t, p.spare_t, p.booked_t, p.deficit_t, p.unseen_t
),

-- The neighbouring month with more unaccounted gas comes first.
moved as (
    select
        edge_date,
        generated_t,
        least(spare_t, movable_t - lag(least(spare_t, movable_t), 1, 0) over by_spare) as tonnes
    from movable
    window by_spare as (partition by month order by spare_t desc, edge_date asc)
)

select
    m.edge_date,
    m.tonnes
from moved as m
cross join constants as k
-- Normal variation in January must not change the bounds of a year that has ended.
where m.tonnes > case when month(m.edge_date) = 1 then k.ledger_sample_accuracy * m.generated_t else 1e-9 end
