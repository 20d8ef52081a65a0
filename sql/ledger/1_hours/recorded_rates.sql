-- One row per row of records/history, with its output and its waste rate.
-- The rate is the stated one. Otherwise it is calculated from the masses of HFC-23 and HCFC-22, or else from the
-- feedstock.
-- If the row gives no output, its HFC-23 is divided by the output from the readings, if the ledger has the whole year.
with read_years as (
    select
        s.owner as line,
        y.year,
        total(f.measured_flow + scaled(f.hours_missing, f.mean_flow)) as hcfc22_t
    from ledger_flows as f
    inner join stream_rules as s on f.stream_no = s.stream_no and s.role = 'hcfc22'
    inner join ledger_spans as y on year(f.month) = y.year and y.month is null and y.is_whole
    group by s.owner, y.year
)

select
    h.line,
    h.year,
    h.hcfc22_t,
    h.source_file,
    h.source_row,
    coalesce(h.waste_rate, share(h.hfc23_t, coalesce(h.hcfc22_t, r.hcfc22_t)), f.waste_rate) as waste_rate
from history as h
left join read_years as r on h.line = r.line and h.year = r.year
left join feedstock_rates as f on h.line = f.line and h.year = f.year and f.origin = 'record'
