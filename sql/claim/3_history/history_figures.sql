-- One row per line and year before crediting, with the figures from records/history beside those from the historian.
-- The historian's figures are used only for a year of which it covers enough hours.
with years as (
    select
        l.line,
        unnest(range(cast(k.first_history_year as integer), year(s.crediting_start) + 1)) as year
    from lines as l
    cross join site as s
    cross join constants as k
),

measured as (
    select
        line,
        year(start_date) as year,
        share(total(hfc23_t), total(hcfc22_t)) as waste_rate
    from measured_waste
    where slice_no is null
    group by line, year(start_date)
)

select
    y.line,
    cast(y.year as integer) as year,
    r.hcfc22_t as record_hcfc22_t,
    r.cfc11_t as record_cfc11_t,
    r.cfc12_t as record_cfc12_t,
    r.waste_rate as record_stated_rate,
    r.hfc23_t as record_hfc23_t,
    rf.waste_rate as record_feed_rate,
    h.hcfc22_t as historian_hcfc22_t,
    h.cfc11_t as historian_cfc11_t,
    h.cfc12_t as historian_cfc12_t,
    hf.waste_rate as historian_feed_rate,
    r.source_file,
    r.source_row,
    share(r.hfc23_t, r.hcfc22_t) as record_mass_rate,
    case when h.is_covered then m.waste_rate end as historian_rate,
    coalesce(seen.coverage, 0) as coverage
from years as y
left join history as r on y.line = r.line and y.year = r.year
left join historian_output as seen on y.line = seen.line and y.year = seen.year
left join historian_output as h on y.line = h.line and y.year = h.year and h.is_covered
left join measured as m on y.line = m.line and y.year = m.year
left join feedstock_rates as rf on y.line = rf.line and y.year = rf.year and rf.origin = 'record'
left join feedstock_rates as hf on y.line = hf.line and y.year = hf.year and hf.origin = 'historian'
