-- One row per assumption that an estimate makes where the site has no figure.
with years as (
    select
        y.line,
        string_agg(y.year, ', ' order by y.year) filter (y.hcfc22_t is null) as no_output,
        string_agg(y.year, ', ' order by y.year) filter (n.uses_rate and y.waste_rate is null) as no_rate
    from history_years as y
    inner join needed_years as n on y.line = n.line and y.year = n.year
    inner join line_history as h on y.line = h.line
    group by y.line
)

select
    format(
        '{} has no record of {}. It is taken to have run then, with no effect on its cap or waste rate.',
        line, no_output
    ) as assumption
from years
where no_output is not null
union all
select
    format(
        '{} has no waste rate for {}. {}', y.line, y.no_rate,
        case when s.from_v06 then 'It is taken to be no lower than the others.' else 'The lower default applies.' end
    ) as assumption
from years as y
cross join site as s
where y.no_rate is not null
union all
select format('{} earns nothing: {}.', line, reason) as assumption
from line_baselines
where eligible is false or hist_t is null
union all
select format('The renewal on {} is taken to leave the default waste rate as it is.', r.start_date) as assumption
from renewals as r
cross join site as s
where r.lowest_monthly_rate is null and s.from_v06
union all
select format('{} has no per_year, and is left out, which overstates the ER.', item) as assumption
from consumption_factors
where per_year is null and counts_as <> 'none'
union all
select format('The GWP is {} in all years, as site.yml says.', gwp_override) as assumption
from site
where gwp_override is not null
