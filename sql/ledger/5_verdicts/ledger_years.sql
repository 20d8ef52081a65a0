-- One row per year: the site's balance and its CO2e, with the bounds and status that include the gate's findings.
-- The true unaccounted gas cannot be negative. So in the figure to file, a negative year's unaccounted gas counts as 0.
select
    b.*,  -- noqa: AM04
    site.ledger_gwp as gwp,
    site.ledger_gwp_source as gwp_source,
    b.unaccounted_t < 0 as is_unaccounted_floored,
    b.emitted_t - lower_of(b.unaccounted_t, 0) as emitted_to_file_t,
    b.generated_t * gwp as generated_tco2e,
    b.destroyed_t * gwp as destroyed_tco2e,
    b.emitted_t * gwp as emitted_tco2e,
    b.emitted_low_t * gwp as emitted_low_tco2e,
    b.emitted_high_t * gwp as emitted_high_tco2e,
    emitted_to_file_t * gwp as emitted_to_file_tco2e
from ledger_results as b
cross join site
where b.month is null
