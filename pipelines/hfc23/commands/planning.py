"""`hfc23 estimate` and `hfc23 compare`."""

import csv
import sys
from collections.abc import Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.commands.run import ThroughOption
from hfc23.commands.terminal import (
    EXIT_BAD_INPUT,
    MethodologyOption,
    SiteArgument,
    number,
    print_table,
    progress_display,
    say,
)
from hfc23.errors import InputError, Problem

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.planning.compare import Comparison


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"


FormatOption = Annotated[Format, typer.Option("--format", help="How to print it. With csv, notes go to stderr.")]
_FIGURES = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")
_HEADERS = ("Baseline", "Project", "Leakage", "ER, t CO2e")
_PARTS = {
    "cap_tco2e": "Cap",
    "waste_rate_tco2e": "Waste rate",
    "gwp_tco2e": "GWP",
    "mass_balance_tco2e": "Mass balance",
    "energy_tco2e": "CO2, energy",
    "difference_tco2e": "Difference",
}
_SHOWN_OBSTACLES = 5


def estimate(
    site: SiteArgument,
    methodology: MethodologyOption = None,
    output: FormatOption = Format.TABLE,
    calendar: Annotated[
        bool, typer.Option("--calendar", help="Show calendar years instead of crediting years.")
    ] = False,
) -> None:
    """Estimate each crediting year's ER from the site's history, as a project design document does."""
    from hfc23.accounting.snapshot import snapshot_to_study
    from hfc23.planning.estimate import estimate
    from hfc23.site.folder import open_site

    opened = open_site(site, methodology)
    with progress_display() as progress:
        result = estimate(snapshot_to_study(opened, progress), by_calendar_year=calendar)
    edition, aside = opened.config.edition, output is Format.CSV
    say(f"{opened.config.name}: estimate under {edition.title}", *filter(None, [edition.caveat]), "", err=aside)
    if aside:
        _print_csv(("year", *_FIGURES), result.years)
    else:
        print_table(
            ["Line", "Cap, t HCFC-22 a year", "Lowest waste rate", "Baseline rate"],
            ([r["line"], number(r["hist_t"]), number(r["w_min"], 5), number(r["w_baseline"], 5)] for r in result.lines),
        )
        say("")
        years = [
            [r["year"], r["start_date"], r["end_date"], *(number(r[key]) for key in _FIGURES)] for r in result.years
        ]
        total = ["All", "", "", *(number(sum(r[key] for r in result.years)) for key in _FIGURES)]
        print_table(["Year", "From", "To", *_HEADERS], [*years, total], text_columns=3)
        say("")
    say("Assumed:", *(f"  {assumption}" for assumption in result.assumptions), err=aside)


def compare(
    site: SiteArgument,
    through: ThroughOption = None,
    as_estimate: Annotated[
        bool, typer.Option("--estimate", help="Compare estimates, even if there is measured data.")
    ] = False,
    output: FormatOption = Format.TABLE,
) -> None:
    """Compare the site's ER under all editions of the methodology, and explain each difference.

    Nothing is published.
    """
    from hfc23.accounting.snapshot import snapshot_to_study
    from hfc23.planning.compare import compare, measured_through
    from hfc23.site.editions import editions
    from hfc23.site.folder import open_site

    opened = open_site(site)
    config, aside = opened.config, output is Format.CSV
    if through and (as_estimate or through.date() < config.claim.start):
        remedy = f"Give a day from {config.claim.start} on, and leave out --estimate."
        raise InputError(
            Problem(
                "--through", "It must be a day in the crediting period, and it applies only to measured data.", remedy
            )
        )
    with progress_display() as progress:
        snapshot = snapshot_to_study(opened, progress)
        wanted = None if as_estimate else through.date() if through else measured_through(snapshot)
        result = compare(snapshot, wanted, progress)

    basis = "measured" if result.through else "estimated"
    say(f"{config.name}: {basis}, {config.claim.start} to {result.through or config.claim.end}", "", err=aside)
    if aside:
        _print_csv(("methodology", *_FIGURES, "eligible_hcfc22_t", "waste_rate", "gwp", *_PARTS), result.totals)
    elif result.totals:
        _print_comparison(result)
    notes = []
    if wanted and result.through and result.through < min(wanted, config.claim.end):
        notes.append(f"Later days are left out: the gate blocks them under {config.methodology}.")
    if not result.through:
        notes.append("`hfc23 estimate --methodology ID` lists what each estimate assumes.")
    if config.gwp:
        notes.append(f"site.yml sets the GWP to {config.gwp} under every edition.")
    for caveat in dict.fromkeys(edition.caveat for edition in editions().values() if edition.caveat):
        notes.append(f"{', '.join(e.id for e in editions().values() if e.caveat == caveat)}: {caveat}")
    for name, obstacles in result.missing.items():
        notes += ["", f"{name} cannot be computed. What is missing:", *(f"  {o}" for o in obstacles[:_SHOWN_OBSTACLES])]
        notes += [f"  ... and {len(obstacles) - _SHOWN_OBSTACLES} more."] * (len(obstacles) > _SHOWN_OBSTACLES)
    say(*notes, err=aside)
    if not result.totals:
        raise typer.Exit(EXIT_BAD_INPUT)


def _print_comparison(result: "Comparison") -> None:
    print_table(
        ["Edition", "Credited HCFC-22, t", "Waste rate", "GWP", *_HEADERS],
        (
            [
                row["methodology"],
                number(row["eligible_hcfc22_t"]),
                number(row["waste_rate"], 5),
                number(row["gwp"], 0),
                *(number(row[key]) for key in _FIGURES),
            ]
            for row in result.totals
        ),
    )
    say("", f"Why each differs from {result.reference}, in t CO2e:", "")
    others = [row for row in result.totals if row["methodology"] != result.reference]
    print_table(
        ["Edition", *_PARTS.values()], ([r["methodology"], *(number(r[key]) for key in _PARTS)] for r in others)
    )
    say("")


def _print_csv(columns: Sequence[str], rows: list["Row"]) -> None:
    body = ([round(row[c], 6) + 0 if isinstance(row[c], float) else row[c] for c in columns] for row in rows)
    csv.writer(sys.stdout, lineterminator="\n").writerows([columns, *body])
