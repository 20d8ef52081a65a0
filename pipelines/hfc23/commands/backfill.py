"""`hfc23 backfill`."""

from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.base.wording import plural
from hfc23.commands.ledger import print_years
from hfc23.commands.run import near, print_errors, print_heading, print_restatements
from hfc23.commands.terminal import (
    EXIT_BLOCKED,
    ByOption,
    OutOption,
    SiteArgument,
    number,
    print_table,
    progress_display,
    say,
)

if TYPE_CHECKING:
    from hfc23.backfill import Backfill

# By the `state` of ledger_calendar.
_MARKS = {
    "known": ("#", "known"),
    "yearly": ("Y", "known for the whole year only"),
    "unknown": ("?", "unknown"),
    "no_data": ("-", "no data"),
    "break": ("~", "no data: a break in the ledger"),
    "idle": (".", "no line in service"),
}


def backfill(
    site: SiteArgument,
    first_year: Annotated[int, typer.Option("--from", metavar="YEAR", help="The first year.")] = 2000,
    last_year: Annotated[int, typer.Option("--to", metavar="YEAR", help="The last year.")] = 2004,
    out: OutOption = None,
    by: ByOption = None,
) -> None:
    """Compute the ledger for past years. If the site has a claim, also compute each line's history and cap."""
    from hfc23.backfill import backfill

    with progress_display() as progress:
        result = backfill(site, first_year, last_year, out, progress, by)
    print_heading(result.outcome)
    _print_ledger(result, first_year, last_year)
    _print_calendar(result)
    has_claim = result.outcome.site["crediting_start"] is not None
    if has_claim:
        say("", "History that the claim uses:")
        _print_history(result)
        say("")
    if result.changes:
        print_table(
            ["Period changed", "Was", "Now", "ER was", "ER now, t CO2e"],
            (
                [
                    c["period"],
                    c["earlier_status"] or "new",
                    c["status"],
                    *map(number, (c["earlier_er_tco2e"], c["er_tco2e"])),
                ]
                for c in result.changes
            ),
            text_columns=3,
        )
    elif has_claim:
        say("No period's claim has changed." if result.outcome.periods else "No reporting period has begun.")
    print_restatements(result.outcome)
    if result.errors:
        say("", f"Errors in {first_year}-{last_year}:")
        print_errors(result.errors, site, result.outcome)
    if others := len(result.outcome.errors) - len(result.errors):
        say("", f"Other years have {plural(others, 'unwaived error')}. See tables/findings.csv.")
    say(
        "",
        f"Results are in {near(result.outcome.out)}: open index.html, or see the table ledger_years.",
    )
    if result.errors:
        raise typer.Exit(EXIT_BLOCKED)


def _print_ledger(result: "Backfill", first_year: int, last_year: int) -> None:
    if not any(first_year <= row["year"] <= last_year for row in result.outcome.years):
        say(f"Neither the exports nor records/history give any line's output in {first_year}-{last_year}.")
        return
    say("Ledger, in tonnes, with the 95% bounds of what was emitted:")
    print_years(result.outcome, first_year, last_year)
    if result.short:
        say("", "Months with missing readings (tables/findings.csv names the days):")
        print_table(
            ["Month", "Stream", "Tags", "Hours missing", "Estimated, t"],
            (
                [
                    f"{row['month']:%Y-%m}",
                    row["stream"],
                    row["tags"],
                    f"{row['hours_missing']} of {row['hours']}",
                    number(row["estimated_t"], 3) or "unknown",
                ]
                for row in result.short
            ),
            text_columns=3,
        )


def _print_calendar(result: "Backfill") -> None:
    """Print each month that was asked for, and what each unknown year needs."""
    from hfc23.equations import needs

    marks: dict[int, list[str]] = {}
    for row in result.calendar:
        marks.setdefault(row["month"].year, []).append(_MARKS[row["state"]][0])
    say("", "Months in the ledger:")
    table = ([year, *own, *[""] * (12 - len(own))] for year, own in marks.items())
    print_table(["Year", *(f"{month:02}" for month in range(1, 13))], table, text_columns=13)
    states = {row["state"] for row in result.calendar}
    say("   ".join(f"{mark} {meaning}" for state, (mark, meaning) in _MARKS.items() if state in states))
    if result.needs:
        say("", "The least that would make each year known:")
        say(*(f"  {row['year']}: {needs.sentence(row)}" for row in result.needs))


def _print_history(result: "Backfill") -> None:
    print_table(
        ["Line", "Year", "Output from", "Rate from", "Sets cap", "HCFC-22, t", "CFC, t", "Waste rate", "Coverage"],
        (
            [
                *(year[key] for key in ("line", "year")),
                year["output_source"] or "no figure",
                year["waste_rate_source"],
                "yes" if year["is_historical"] else "",
                number(year["hcfc22_t"]),
                number((year["cfc11_t"] or 0) + (year["cfc12_t"] or 0) or None),
                number(year["waste_rate"], 5),
                f"{year['coverage']:.1%}",
            ]
            for year in result.years
        ),
        text_columns=5,
    )
    say("")
    verdicts = {True: "yes", False: "no", None: "not known"}
    print_table(
        ["Line", "Eligible", "Why not", "Cap, t a year", "Lowest waste rate"],
        (
            [row["line"], verdicts[row["eligible"]], row["reason"], number(row["hist_t"]), number(row["w_history"], 5)]
            for row in result.lines
        ),
        text_columns=3,
    )
