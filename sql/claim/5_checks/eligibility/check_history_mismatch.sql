-- One row per line, year and figure that has two sources. Observed: their difference, as a share of the record's
-- figure.
with pairs as (
    select
        f.line,
        f.year,
        unnest(['HCFC-22', 'CFC-11', 'CFC-12', 'waste rate', 'rate from feedstock', 'own rate']) as figure,
        unnest([
            f.record_hcfc22_t,
            case when f.source_row is not null then coalesce(f.record_cfc11_t, 0) end,
            case when f.source_row is not null then coalesce(f.record_cfc12_t, 0) end,
            h.record_rate, f.record_feed_rate, f.record_stated_rate
        ]) as recorded,
        unnest([
            f.historian_hcfc22_t, f.historian_cfc11_t, f.historian_cfc12_t,
            f.historian_rate, f.historian_feed_rate, f.record_mass_rate
        ]) as other
    from history_figures as f
    inner join history_years as h on f.line = h.line and f.year = h.year
)

select
    y.line as subject,
    make_date(y.year, 1, 1) as start_date,
    make_date(y.year, 12, 31) as end_date,
    times(abs(y.other - y.recorded), y.recorded) as observed,
    y.figure as about,
    y.year,
    y.figure,
    y.recorded,
    y.other
from pairs as y
where y.recorded is not null and y.other is not null
