"""The ledger in the terminal."""

from typing import TYPE_CHECKING

from hfc23.commands.terminal import number, print_table, say

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.results.outcome import Outcome

_HEADINGS = ("Status", "HCFC-22", "Generated", "Destroyed", "Emitted", "Low", "High", "Of output")


def print_months(months: list["Row"]) -> None:
    if months:
        say("Ledger, in tonnes, with the 95% bounds of what was emitted:")
        print_table(["Month", *_HEADINGS], ([f"{row['month']:%Y-%m}", *_cells(row)] for row in months), text_columns=2)
        say("")


def print_years(outcome: "Outcome", first_year: int, last_year: int = 9999) -> None:
    """The site's balance and, if it has a limit, how each line stands against it."""
    years = [row for row in outcome.years if first_year <= row["year"] <= last_year]
    print_table(
        ["Year", "From", *_HEADINGS], ([row["year"], row["source"], *_cells(row)] for row in years), text_columns=3
    )
    for year in years if outcome.site["ledger_limit"] else ():
        lines = [row for row in outcome.line_years if row["year"] == year["year"]]
        standing = ", ".join(f"{row['line']} {row['limit_status']}" for row in lines)
        say(f"{year['year']} against the limit of {100 * outcome.site['ledger_limit']:g}% of output: {standing}.")


def _cells(row: "Row") -> list[str]:
    masses = ("generated_t", "destroyed_t", "emitted_t", "emitted_low_t", "emitted_high_t")
    share = "" if row["emitted_share"] is None else f"{number(100 * row['emitted_share'], 3)}%"
    return [row["status"], number(row["hcfc22_t"]), *(number(row[key], 3) for key in masses), share]
