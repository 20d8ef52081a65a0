-- One row per day of the ledger: its shipments, and the gas that went into storage, which is tanks or containers.
-- Storage is known only between two days on which all tanks were read, or between the start and the end of a month.
-- What it took in that time is shared evenly among the days. A shipment then lowers the stock on the day that it
-- leaves, and does not appear as a negative emission on that day.
with shipped as (
    select
        c.month,
        d.day,
        d.end_us,
        c.end_date,
        exact_sum(case when t.purpose = 'received' then t.tonnes else 0 end) as received_t,
        exact_sum(case when t.purpose = 'sale' then t.tonnes else 0 end) as sold_t,
        exact_sum(case when t.purpose = 'feedstock' then t.tonnes else 0 end) as feedstock_t,
        exact_sum(case when t.purpose = 'destruction' then t.tonnes else 0 end) as shipped_for_destruction_t
    from calendar_months as c
    inner join days as d on d.day between c.start_date and c.end_date
    left join shipments as t on d.day = t.date and t.substance = 'HFC-23'
    group by c.month, d.day, d.end_us, c.end_date
),

-- As in ledger_stocks, a reading exactly at midnight closes the day before.
read_tanks as (
    select
        d.day,
        r.tag,
        arg_max(r.stock_t, (r.time_us, r.source_row)) as stock_t
    from tank_readings as r
    asof join days as d on r.time_us > d.start_us
    where r.time_us <= d.end_us
    group by d.day, r.tag
),

read_days as (
    select
        day,
        exact_sum(stock_t) as stock_t
    from read_tanks
    group by day
    having count(*) = (select count(*) from storage_tags)
),

known as (
    select
        s.*,
        m.opening_stock_t,
        case when s.day = s.end_date then m.closing_stock_t else r.stock_t end as closing_stock_t,
        s.sold_t + s.feedstock_t + s.shipped_for_destruction_t - s.received_t as net_shipped_t
    from shipped as s
    inner join ledger_terms as m on strftime(s.month, '%Y-%m') = m.span
    left join read_days as r on s.day = r.day
),

intervals as (
    select
        * exclude (opening_stock_t),
        count(closing_stock_t) over earlier_days as interval_no,
        coalesce(last_value(closing_stock_t ignore nulls) over earlier_days, opening_stock_t) as last_stock_t
    from known
    window earlier_days as (partition by month order by day rows between unbounded preceding and 1 preceding)
)

select
    month,
    day,
    received_t,
    sold_t,
    feedstock_t,
    shipped_for_destruction_t,
    cast(count(*) over its_days as integer) as storage_days,
    (max(closing_stock_t) over its_days - last_stock_t + cast(sum(exact(net_shipped_t)) over its_days as double))
    / storage_days as stored_t,
    stored_t - net_shipped_t as stock_change_t
from intervals
window its_days as (partition by month, interval_no)
