-- One row per year, with the figures of the Montreal Protocol's Data Form 6 and the totals of 40 CFR 84.31(b)(4).
-- In the form, column (2) = (3a) + (4) + (5) + (6).
-- No meter measures what enters a tank. So the gas that a month captured is its rise in stock, plus its shipments,
-- minus what it received. If that is negative, the month took gas from the tanks and destroyed it on site.
with moved as (
    select
        b.year,
        b.stock_change_t + b.sold_t + b.feedstock_t + b.shipped_for_destruction_t - b.received_t as net_t,
        u.unabated_hours,
        u.unabated_hcfc22_t
    from ledger_balances as b
    left join ledger_unabated_months as u on b.month = u.month
    -- A year that is known only from history has no months.
    where b.month is not null or b.source = 'history'
),

yearly as (
    select
        year,
        total(higher_of(net_t, 0)) as stored_t,
        total(higher_of(0 - net_t, 0)) as drawn_t,
        cast(sum(unabated_hours) as integer) as unabated_hours,
        total(unabated_hcfc22_t) as unabated_hcfc22_t
    from moved
    group by year
),

venting as (
    select
        y.year,
        total(case when l.destination = 'vent' then y.generated_t else 0 end) as vented_lines_t
    from ledger_line_years as y
    inner join lines as l on y.line = l.line
    group by y.year
),

-- DuckDB repeats a column's whole expression wherever the same SELECT uses it. So long chains are cut into steps.
kept as (
    select
        m.*,
        v.vented_lines_t,
        y.generated_t,
        y.emitted_to_file_t,
        y.generated_t - y.emitted_to_file_t as kept_t,
        lower_of(m.stored_t, higher_of(kept_t, 0)) as captured_t,
        y.sold_t + y.feedstock_t + y.shipped_for_destruction_t + m.drawn_t as used_t
    from ledger_years as y
    inner join yearly as m on y.year = m.year
    left join venting as v on y.year = v.year
),

-- If more left the tanks than the year captured, the rest was older gas. It is shared among the uses in proportion.
parts as (
    select
        k.*,
        case when k.used_t = 0 then 0 else lower_of(k.captured_t / k.used_t, 1) end as own_share,
        scaled(y.sold_t, own_share) as captured_for_consumption_t,
        scaled(y.feedstock_t, own_share) as captured_for_feedstock_t,
        scaled(y.shipped_for_destruction_t + k.drawn_t, own_share) as captured_for_destruction_t,
        higher_of(k.kept_t - k.captured_t, 0) as destroyed_uncaptured_t,
        y.destroyed_t - destroyed_uncaptured_t - scaled(k.drawn_t, own_share) as destroyed_otherwise_t
    from kept as k
    inner join ledger_years as y on k.year = y.year
),

-- A form is filled in to the kilogram, and must add up as it is printed. So the rounding difference goes into the last
-- part.
form as (
    select
        *,
        round(generated_t, 3) as form_generated_t,
        round(emitted_to_file_t, 3) as form_emitted_t,
        higher_of(round(form_generated_t - form_emitted_t, 3), 0) as form_kept_t,
        case
            when round(destroyed_uncaptured_t, 3) = 0 then form_kept_t else lower_of(round(captured_t, 3), form_kept_t)
        end as form_captured_t
    from parts
)

select
    *,
    cast(0 as double) as feedstock_uncaptured_t,
    higher_of(0 - kept_t, 0) as emitted_beyond_generated_t,
    round(form_kept_t - form_captured_t, 3) as form_destroyed_t,
    lower_of(round(captured_for_feedstock_t, 3), form_captured_t) as form_for_feedstock_t,
    round(lower_of(captured_for_destruction_t, form_captured_t - form_for_feedstock_t), 3) as form_for_destruction_t,
    round(lower_of(captured_for_consumption_t, form_captured_t - form_for_feedstock_t - form_for_destruction_t), 3)
        as form_for_consumption_t
from form
