-- One row per row of records/history: its output, and its waste rate as stated, or else from its masses or its feed.
select
    h.line,
    h.year,
    h.hcfc22_t,
    h.source_file,
    h.source_row,
    coalesce(h.waste_rate, share(h.hfc23_t, h.hcfc22_t), f.waste_rate) as waste_rate
from history as h
left join feedstock_rates as f on h.line = f.line and h.year = f.year and f.origin = 'record'
