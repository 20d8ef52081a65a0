-- One row per line and year before crediting, from 2000 or from the line's start. Output and waste rate are NULL if
-- unknown.
-- If both the record and the historian give a figure, the lower one is used. A measured waste rate is preferred to one
-- that is calculated from feedstock.
-- The three historical years are the last three whole years of 2000-2004 with HCFC-22 output (AM0001 v06, step 2).
with stated as (
    select
        f.*,
        -- A stated rate is often HFC-23 / HCFC-22, rounded. So that ratio replaces it only if the ratio is clearly
        -- lower.
        case
            when f.record_mass_rate < f.record_stated_rate * (1 - t.history_share) then f.record_mass_rate
            else coalesce(f.record_stated_rate, f.record_mass_rate)
        end as record_rate
    from history_figures as f
    cross join thresholds as t
),

chosen as (
    select
        f.line,
        f.year,
        f.coverage,
        f.record_rate,
        f.source_file,
        f.source_row,
        f.year = year(s.crediting_start) as is_part_year,
        least(f.record_hcfc22_t, f.historian_hcfc22_t) as hcfc22_t,
        case
            when f.source_row is null then f.historian_cfc11_t
            else least(coalesce(f.record_cfc11_t, 0), f.historian_cfc11_t)
        end as cfc11_t,
        case
            when f.source_row is null then f.historian_cfc12_t
            else least(coalesce(f.record_cfc12_t, 0), f.historian_cfc12_t)
        end as cfc12_t,
        case hcfc22_t when f.record_hcfc22_t then 'record' when f.historian_hcfc22_t then 'historian' end
            as output_source,
        case
            when hcfc22_t > 0
                then coalesce(least(f.record_rate, f.historian_rate), least(f.record_feed_rate, f.historian_feed_rate))
        end as waste_rate,
        case waste_rate
            when f.record_rate then 'record'
            when f.historian_rate then 'historian'
            when f.record_feed_rate then 'record feedstock'
            when f.historian_feed_rate then 'historian feedstock'
        end as waste_rate_source,
        coalesce(hcfc22_t > 0 and f.year <= k.last_history_year and not is_part_year, false) as is_candidate
    from stated as f
    inner join lines as l on f.line = l.line
    cross join site as s
    cross join constants as k
    where hcfc22_t is not null or (f.year >= year(l.commercial_start) and not is_part_year)
)

select
    line,
    year,
    is_part_year,
    hcfc22_t,
    cfc11_t,
    cfc12_t,
    output_source,
    coverage,
    record_rate,
    waste_rate,
    waste_rate_source,
    source_file,
    source_row,
    is_candidate and count(*) filter (is_candidate) over (partition by line order by year desc) <= 3 as is_historical
from chosen
