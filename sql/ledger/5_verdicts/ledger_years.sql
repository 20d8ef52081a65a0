-- One row per year: the site's balance, once the gate has spoken, and its CO2e.
-- Gas cannot be unaccounted for below 0, so the figure to file counts a negative year's as none.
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
