-- One row per line and year in which a period starts. AM0001 v03 to v05.2 require only three historical years.
select
    s.line,
    e.year,
    case when s.historical_years = 3 then true when s.historical_years + s.unknown_years < 3 then false end
        as eligible,
    case
        when not eligible then 'it made HCFC-22 in fewer than three years of 2000-2004'
        when eligible is null then format('no figure for {} of its years', s.unknown_years)
    end as reason
from history_status as s
cross join eligibility_years as e
