"""Print the ledger in the terminal."""

from typing import TYPE_CHECKING

from hfc23.commands.terminal import number, print_table, say

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.results.outcome import Outcome

_HEADINGS = ("Status", "HCFC-22", "Generated", "Destroyed", "Emitted", "Low", "High", "Of output")
_MASSES = ("generated_t", "destroyed_t", "emitted_t", "emitted_low_t", "emitted_high_t")


def print_months(months: list["Row"]) -> None:
    if months:
        say("Ledger, in tonnes, with the 95% bounds of what was emitted:")
        _print_spans(["Month"], [[f"{row['month']:%Y-%m}"] for row in months], months)
        say("")


def print_years(outcome: "Outcome", first_year: int, last_year: int = 9999) -> None:
    """Print each year's balance and each line's verdict. For the last year, also print the reasons and warnings."""
    years = [row for row in outcome.years if first_year <= row["year"] <= last_year]
    _print_spans(["Year", "From"], [[row["year"], row["source"]] for row in years], years)
    limit = outcome.site["ledger_limit"]
    for year in years:
        lines = [row for row in outcome.line_years if row["year"] == year["year"]]
        if standing := ", ".join(f"{row['line']} {_standing(row)}" for row in lines if row["limit_status"]):
            say(f"{year['year']} against the limit of {100 * limit:g}% of output: {standing}.")
        if year is years[-1]:
            _print_reasons(lines)
            _print_early_warnings(outcome.early_warnings, year)


def _standing(line: "Row") -> str:
    return line["limit_status"] + (f" (by the sources: {line['direct_status']})" if line["direct_status"] else "")


def _print_reasons(lines: list["Row"]) -> None:
    from hfc23.equations.verdicts import Verdicts

    words = Verdicts()
    for line in lines:
        reason = words.reason(line) if line["limit_status"] else ""
        for text in filter(None, (words.joined(reason, words.what_would_settle(line)), words.sources(line))):
            say(f"  {line['line']}: {text}")


def _print_early_warnings(warnings: list["Row"], year: "Row") -> None:
    """Print the latest early warning of each rule in this year."""
    from hfc23.results.outcome import describe

    own = [row for row in warnings if row["start_date"] <= year["end_date"] and row["end_date"] >= year["start_date"]]
    for row in {row["rule"]: row for row in own}.values():
        say(f"Early warning: {describe(row)}")


def _print_spans(headings: list[str], names: list[list[object]], spans: list["Row"]) -> None:
    from hfc23.equations.verdicts import is_outside_bounds

    has_sources = any(row["surveyed_share"] for row in spans)
    table = []
    for name, row in zip(names, spans, strict=True):
        masses = [number(row[key], 3) for key in _MASSES]
        share = "" if row["emitted_share"] is None else f"{number(100 * row['emitted_share'], 3)}%"
        if is_outside_bounds(row):
            masses[2], share = f"({masses[2]})", f"({share})" if share else ""
        sources = [number(row["direct_t"], 3) if row["surveyed_share"] else ""] * has_sources
        table.append([*name, row["status"], number(row["hcfc22_t"]), *masses, share, *sources])
    print_table([*headings, *_HEADINGS, *["By sources"] * has_sources], table, text_columns=len(headings) + 1)
    if any(map(is_outside_bounds, spans)):
        say(
            "In brackets: the meters show more gas going out than coming in, so the figure is not a real emission. "
            "Use the bounds instead."
        )
