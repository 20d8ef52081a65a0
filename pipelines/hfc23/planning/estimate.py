"""Make the forward estimate of a project design document. Design years go through the same SQL as measured ones."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date

from hfc23.accounting import calculation, inputs
from hfc23.accounting.snapshot import Snapshot
from hfc23.base import clock, engine
from hfc23.base.engine import Database, Row, rows
from hfc23.errors import InputError, Problem
from hfc23.site import periods


@dataclass(frozen=True)
class Estimate:
    years: list[Row]
    lines: list[Row]
    assumptions: list[str]


@contextmanager
def designed(snapshot: Snapshot, *, by_calendar_year: bool = False) -> Iterator[Database]:
    """Yield a calculation of every crediting year, up to `period_emissions`, from design values instead of readings."""
    site, config = snapshot.site, snapshot.site.config
    crediting, variants = config.claim, ("estimate", *config.edition.variants)
    site.refuse(
        (("applicability", name), "It is false, so the methodology does not apply.", "There is nothing to estimate.")
        for name, attested in config.applicability
        if attested is False
    )
    site.refuse(
        (
            ("consumption", name, "tco2_per_unit"),
            "An estimate has no samples to take the factor from.",
            "Give the factor as a number.",
        )
        for name, item in config.consumption.items()
        if item.factor_tag and item.per_year
    )
    new_years = [date(year, 1, 1) for year in range(crediting.start.year, crediting.end.year + 1)]
    with calculation.load(snapshot, crediting.start - clock.DAY) as db:
        engine.insert(db, "design", [config.estimate.model_dump() | {"by_calendar_year": by_calendar_year}])
        inputs.load_periods(db, config, periods.reporting_periods(config, new_years if by_calendar_year else ()))
        engine.build(db, ["estimate_years", "estimate_assumptions"], variants)
        if not rows(db, "from period_lines where eligible limit 1"):
            why = "; ".join(f"{row['line']}: {row['reason']}" for row in rows(db, "from line_baselines order by line"))
            remedy = "A line needs its HCFC-22 output for three years of 2000-2004."
            raise InputError(Problem("records/history", f"No line is eligible ({why}).", remedy))
        yield db


def estimate(snapshot: Snapshot, *, by_calendar_year: bool = False) -> Estimate:
    config = snapshot.site.config
    rate = "lowest historical" if config.edition.from_v06 else "baseline"
    design = (
        f"Each eligible line makes its cap at its {rate} waste rate, and all the HFC-23 reaches the inlet, "
        f"where {100 * config.estimate.destruction_efficiency:g}% is destroyed."
    )
    lines = """
        select line, hist_t, w_min, w_baseline from line_baseline_hfc23 join periods using (period)
        where period_no = 1 and eligible order by line"""
    with designed(snapshot, by_calendar_year=by_calendar_year) as db:
        assumptions = [row["assumption"] for row in rows(db, "from estimate_assumptions order by all")]
        return Estimate(rows(db, "from estimate_years order by year"), rows(db, lines), [design, *assumptions])
