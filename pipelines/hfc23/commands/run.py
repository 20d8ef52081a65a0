"""`hfc23 run`, and the summary that it prints at the end."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from hfc23.base.wording import plural
from hfc23.commands.ledger import print_months, print_years
from hfc23.commands.terminal import (
    EXIT_ALERT,
    EXIT_BLOCKED,
    ByOption,
    MethodologyOption,
    OutOption,
    SiteArgument,
    number,
    print_table,
    progress_display,
    say,
)
from hfc23.errors import InputError, Problem

if TYPE_CHECKING:
    from hfc23.base.engine import Row
    from hfc23.results.alerts import Alert
    from hfc23.results.outcome import Outcome

ThroughOption = Annotated[
    datetime | None,
    typer.Option(
        formats=["%Y-%m-%d"],
        metavar="YYYY-MM-DD",
        help="The last day to compute. The default is the last day that has a full day of readings.",
    ),
]
_SHOWN_PER_RULE = 5
_SHOWN_MONTHS = 12
_SHOWN_DIFFERENCES = 20


class Alerts(StrEnum):
    NEW = "new"
    ALL = "all"


def run(
    site: SiteArgument,
    through: ThroughOption = None,
    methodology: MethodologyOption = None,
    out: OutOption = None,
    rebuild: Annotated[bool, typer.Option("--rebuild", help="Read every export in the archive again.")] = False,
    by: ByOption = None,
    as_of: Annotated[
        str | None,
        typer.Option(
            metavar="RUN_ID",
            help="Recompute the results of this earlier run, and write them to the folder given with --out.",
        ),
    ] = None,
    alerts: Annotated[
        Alerts | None,
        typer.Option(
            help="Print the alerts, and exit with status 4 if there are any. `new` leaves out those that an earlier "
            "run with `--alerts new` printed."
        ),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the summary as JSON.")] = False,
) -> None:
    """Archive new exports, compute and check the ledger and the claim, and write the tables and reports."""
    from hfc23.gate.library import Validator

    if alerts == Alerts.NEW and methodology:
        cause = "The figures of another edition are not the site's own, so they cannot raise or end its alerts."
        raise InputError(Problem("--alerts new", cause, "Leave out --methodology, or use --alerts all."))
    if as_of is not None:
        if alerts or as_json:
            cause = "An earlier run has no alerts and no JSON summary."
            raise InputError(Problem("--as-of", cause, "Leave out --alerts and --json."))
        if through or methodology or rebuild:
            cause = "The last day and the edition are taken from the earlier run."
            raise InputError(Problem("--as-of", cause, "Leave out --through, --methodology and --rebuild."))
        return _run_as_of(site, as_of, out, by)
    with Validator() as validator, progress_display() as progress:
        # Our own libraries take half a second to import, so the gate's process starts first.
        validator.prepare_if_changed(site, out or site / "out")
        from hfc23 import stages

        request = stages.Request(
            site, through.date() if through else None, methodology=methodology, out=out, rebuild=rebuild, by=by
        )
        outcome = stages.publish(request, progress, validator)
    with _alerts(site, outcome, alerts or (Alerts.ALL if as_json else None)) as raised:
        status = EXIT_ALERT if alerts and raised else EXIT_BLOCKED if outcome.blocking else 0
        if as_json:
            from hfc23.results import summary

            say(summary.as_json(outcome, status, raised))
        else:
            print_summary(outcome, site)
            for alert in raised:
                say("", f"ALERT: {alert}")
        sys.stdout.flush()
    if status:
        raise typer.Exit(status)


@contextmanager
def _alerts(site: Path, outcome: "Outcome", which: Alerts | None) -> Iterator[list["Alert"]]:
    """Yield the alerts to print. New ones count as sent only once they have been printed."""
    from hfc23.results import alerts, outbox, warehouse

    if which == Alerts.NEW:
        with outbox.opened(site / "lake", "command") as box:
            with warehouse.opened(outcome.out) as db:
                box.update(alerts.review(db, box.last_reviewed))
            yield box.unsent
            box.send(lambda alert: None)
    elif which:
        with warehouse.opened(outcome.out) as db:
            standing = alerts.review(db).alerts
        yield standing
    else:
        yield []


def _run_as_of(site: Path, run_id: str, out: Path | None, by: str | None) -> None:
    from hfc23.books.as_of import run_again

    with progress_display() as progress:
        again = run_again(site, run_id, out, progress, by)
    run, differences = again.run, again.differences
    say(f"As of run {run['run_id']} ({run['command']}), which {run['run_by']} started on {run['started_at'][:10]}.")
    _print_figures(again.outcome)
    if differences:
        say(
            "",
            f"{plural(len(differences), 'figure is', 'figures are')} NOT as that run published, because hfc23 has "
            "changed:",
        )
        say(*(f"  {line}" for line in differences[:_SHOWN_DIFFERENCES]))
    elif differences is not None:
        say("", "Every figure is as that run published it.")
    say(f"Results are in {near(again.outcome.out)}: open index.html. The site itself is unchanged.")
    if again.outcome.blocking:
        raise typer.Exit(EXIT_BLOCKED)


def print_heading(outcome: "Outcome") -> None:
    site = outcome.site
    say(f"{site['name']}: {site['methodology_title']}, through {outcome.through}")
    if outcome.why_through not in ("", "as asked"):
        say(f"That is {outcome.why_through}.")
    if site["caveat"]:
        say(site["caveat"])
    if outcome.unchanged:
        say("Nothing has changed since the last run.")
    say("")


def print_restatements(outcome: "Outcome") -> None:
    from hfc23.results.outcome import describe_ledger_restatements, describe_restatement

    if outcome.restatements:
        say(
            "",
            "Restated (the sealed figures are kept):",
            *(f"  {describe_restatement(r)}" for r in outcome.restatements),
        )

    if lines := describe_ledger_restatements(outcome):
        say("", "Restated in the ledger, which shows today's figures:", *(f"  {line}" for line in lines))
    elif sealed := [row["span"] for row in outcome.ledger_seals if row["is_restated"] is False]:
        say("", f"Sealed in the ledger, and unchanged: {', '.join(sealed)}.")


def _print_figures(outcome: "Outcome", folder: Path | None = None) -> None:
    site = outcome.site
    print_heading(outcome)
    print_months(outcome.months[-_SHOWN_MONTHS:])
    if outcome.years:
        print_years(outcome, outcome.years[-1]["year"] if outcome.months else 0)
    else:
        say(f"The ledger is empty: no line has a reading of its output by {outcome.through}.")
    if outcome.periods:
        say("", "Claim:")
        _print_periods(outcome.periods)
        if outcome.through > site["crediting_end"]:
            say(f"Crediting ended on {site['crediting_end']}. The ledger goes on.")
    elif site["crediting_start"]:
        say("", f"No reporting period has begun: crediting starts on {site['crediting_start']}.")
    print_restatements(outcome)
    is_blocked = any(period["status"] == "blocked" for period in outcome.periods)
    if claims := [error for error in outcome.errors if error["in_claim"]]:
        say("", "Blocked by:" if is_blocked or outcome.blocking else "Errors that will block the next period:")
        print_errors(claims, folder, outcome)
    if others := [error for error in outcome.ledger_errors if not error["in_claim"]]:
        if site["wants_ledger"]:
            _print_ledger_errors(others, folder, outcome)
        else:
            say("", f"The ledger has {plural(len(others), 'error')} of its own. The claim is not affected.")
    _print_warnings(outcome.warnings)


def _print_ledger_errors(errors: list["Row"], folder: Path | None, outcome: "Outcome") -> None:
    """Errors before a break are only counted. They come first, and so would hide those that fail the run."""
    if blocking := [error for error in outcome.blocking if not error["in_claim"]]:
        say("", "Errors in the ledger:")
        print_errors(blocking, folder, outcome)
    if older := len(errors) - len(blocking):
        count = plural(older, "error")
        say("", f"The years before the last break have {count}. That does not fail this run. See `hfc23 backfill`.")


def print_summary(outcome: "Outcome", site: Path | None = None) -> None:
    _print_figures(outcome, site)
    out = near(outcome.out)
    say("", f"Results are in {out}: open index.html. Every finding is in findings/index.html and tables/findings.csv.")
    if outcome.blocking:
        waivable = any(error["waivable"] for error in outcome.blocking)
        say(f"Next: fix the errors above{' or waive them' if waivable else ''}, and run again.")
    elif any(row["is_restated"] for row in outcome.ledger_seals):
        say(
            "Next: `hfc23 changes` shows why each figure changed. To file a new version, use `hfc23 seal` with "
            "--reason."
        )
    elif any(period["issuable_t"] is not None and not period["sealed"] for period in outcome.periods):
        say("Next: read each period's report.html. When one is final, `hfc23 seal` freezes it for the verifier.")
    elif outcome.why_through == "as asked":
        say("Next: run without --through, to include all the days that the exports cover.")
    else:
        say(f"Next: add the exports for the days after {outcome.through}, and run again.")


def _print_warnings(warnings: list["Row"]) -> None:
    from hfc23.base.suites import entries

    titles = {rule: entry["meta"]["en"]["title"] for rule, entry in entries().items()}
    for waived, title in ((True, "Waived:"), (False, "Warnings:")):
        if found := [row for row in warnings if row["waived"] == waived]:
            say("", title)
            for row in found:
                stake = f", up to {row['at_stake_t']:,.3f} t of HFC-23 at stake" if row["at_stake_t"] else ""
                count = plural(row["count"], "finding")
                say(f"  {titles.get(row['rule'], row['rule'])}: {row['rule']} ({count}){stake}")


def print_errors(errors: list["Row"], site: Path | None = None, outcome: "Outcome | None" = None) -> None:
    """Print errors. With `site`, add the rows that would waive them. With `outcome`, name each rule's page."""
    from hfc23.results.outcome import describe, finding_page

    for rule in dict.fromkeys(error["rule"] for error in errors):
        found = [error for error in errors if error["rule"] == rule]
        say(*(f"  {describe(error)}" for error in found[:_SHOWN_PER_RULE]))
        if len(found) > _SHOWN_PER_RULE:
            say(f"  ... and {len(found) - _SHOWN_PER_RULE} more.")
        say(f"    -> {found[0]['remedy']}{'' if found[0]['waivable'] else ' It cannot be waived.'}")
        if outcome:
            say(f"       The readings, and rows that you can copy, are in {near(outcome.out / finding_page(rule))}.")
        if site and found[0]["waivable"]:
            _print_waivers(found[:_SHOWN_PER_RULE], site, outcome.through if outcome else None)


def _print_waivers(errors: list["Row"], site: Path, through: date | None) -> None:
    from hfc23.gate.record_rows import layout, to_copy, waiver
    from hfc23.site.folder import open_site

    rows = to_copy(layout(open_site(site), "waivers"), [waiver(error, through) for error in errors])
    how = "add the row below the headings to" if rows.layout.exists else "save these rows as"
    say(f"       To waive an error, {how} {rows.layout.path}, and fill in reason and approved_by:")
    say(*(f"         {line}" for line in dict.fromkeys(rows.lines)))


def near(path: Path) -> str:
    return os.path.relpath(path) if path.is_relative_to(Path.cwd()) else str(path)


def _print_periods(periods: list["Row"]) -> None:
    figures = ("baseline_tco2e", "project_tco2e", "leakage_tco2e", "er_tco2e")
    print_table(
        ["Period", "From", "To", "Status", "GWP", "Baseline", "Project", "Leakage", "ER, t CO2e", "Issuable"],
        (
            [
                *(row[key] for key in ("period", "start_date", "end_date")),
                "sealed" if row["sealed"] else row["status"],
                row["gwp"],
                *(number(row[key]) for key in figures),
                number(row["issuable_t"], 0),
            ]
            for row in periods
        ),
        text_columns=4,
    )
    for row in periods:
        if row["set_aside_tco2e"]:
            worth = number(row["set_aside_tco2e"])
            say(f"{row['period']}: {worth} t CO2e is set aside for immaterial findings. A waiver releases it.")
