-- One row per year: the Montreal Protocol's Data Form 6, in which (2) = (3a) + (4) + (5) + (6).
-- No meter sees what enters a tank, so captured (3a) is the rise in stock, plus shipments, less what was received:
-- at least 0, and at most what was generated and not emitted. Gas stored and then destroyed on site within the year
-- is destroyed without capture (5), which takes the rest. Shipments beyond (3a) are of older gas, each in proportion.
with unabated as (
    select
        year(month) as year,
        cast(sum(unabated_hours) as integer) as unabated_hours,
        total(unabated_hcfc22_t) as unabated_hcfc22_t
    from ledger_unabated_months
    group by year(month)
),

parts as (
    select
        y.year,
        y.generated_t,
        y.emitted_to_file_t,
        y.feedstock_t,
        y.shipped_for_destruction_t,
        y.destroyed_t,
        s.shipped_t,
        u.unabated_hours,
        u.unabated_hcfc22_t,
        y.generated_t - y.emitted_to_file_t as kept_t,
        lower_of(higher_of(y.stock_change_t + s.shipped_t - y.received_t, 0), higher_of(kept_t, 0)) as captured_t,
        case when s.shipped_t = 0 then 0 else lower_of(captured_t / s.shipped_t, 1) end as own_share
    from ledger_years as y
    inner join ledger_summaries as s on y.span = s.span
    left join unabated as u on y.year = u.year
)

select
    year,
    generated_t,
    captured_t,
    emitted_to_file_t,
    unabated_hours,
    unabated_hcfc22_t,
    scaled(feedstock_t, own_share) as captured_for_feedstock_t,
    scaled(shipped_for_destruction_t, own_share) as captured_for_destruction_t,
    cast(0 as double) as feedstock_uncaptured_t,
    higher_of(kept_t - captured_t, 0) as destroyed_uncaptured_t,
    destroyed_t - destroyed_uncaptured_t as destroyed_otherwise_t,
    higher_of(0 - kept_t, 0) as emitted_beyond_generated_t
from parts
