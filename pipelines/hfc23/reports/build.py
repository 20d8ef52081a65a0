"""Makes index.html, ledger/<year>.* and reports/<monitoring period>/, each only if its figures have changed."""

import shutil
import threading
from pathlib import Path

from hfc23.base.engine import Database, Row, rows
from hfc23.base.files import folder_name, key_of
from hfc23.base.progress import Progress, in_parallel
from hfc23.reports.claim import Claim, claims
from hfc23.reports.ledger import front, rendering, year
from hfc23.reports.ledger.workbook import write_year_workbook
from hfc23.reports.page import write_page
from hfc23.reports.workbook import write_workbook
from hfc23.results.folder import Results
from hfc23.results.outcome import describe_restatement
from hfc23.seals.store import REPORTS, Seal

# A page is pure Python, so two at once gain nothing, and would each compile the templates.
_ONE_PAGE_AT_A_TIME = threading.Lock()


def write_reports(db: Database, seals: list[Seal], results: Results, aside: Path, progress: Progress) -> dict[str, str]:
    """Returns the key of each report folder, made now or still good."""
    keys, jobs = {}, []
    every = list(claims(db))
    names = [claim.name for claim in every]
    restatements = rows(db, "select * from restatements order by period")
    for claim in every:
        name = folder_name(claim.name, names)
        end = claim.monitoring_period["end_date"]
        seal = next((s for s in seals if s.manifest.monitoring_period == claim.name and s.end_date == end), None)
        restated = [row for row in restatements if row["monitoring_period"] == claim.name]
        keys[name] = key_of(seal.sha256, restated) if seal else claim.key
        if not results.holds_report(name, keys[name]):
            (aside / name).mkdir(parents=True)
            if seal:
                _copy_sealed(seal, restated, aside / name)
            else:
                jobs.append((claim, aside / name))
    list(in_parallel(lambda job: _render(db, *job), jobs, "Writing reports", progress))
    return keys


def write_ledger_pages(db: Database, results: Results, aside: Path) -> dict[str, str]:
    """Returns the key of each file, made now or still good, by its path in the results."""
    figures = front.read(db)
    keys = {front.FILE: front.key(figures)}
    if not results.holds(front.FILE, keys[front.FILE]):
        front.write(figures, aside / front.FILE)
    writers = {"html": year.write, "xlsx": write_year_workbook}
    for number, tables in year.read(db).items():
        key = rendering.key(repr(tables))
        for kind, write in writers.items():
            keys[path := year.path(number, kind)] = key
            if not results.holds(path, key):
                (aside / path).parent.mkdir(exist_ok=True)
                write(tables, aside / path)
    return keys


def _render(db: Database, claim: Claim, folder: Path) -> None:
    with db.cursor() as own:
        own.execute("use warehouse")
        with _ONE_PAGE_AT_A_TIME:
            write_page(claim, own, folder / "report.html")
        if claim.monitoring_period["status"] != "blocked":
            write_workbook(claim, own, folder / "calculation.xlsx")


def _copy_sealed(seal: Seal, restated: list[Row], folder: Path) -> None:
    for name in REPORTS:
        shutil.copyfile(seal.checked(name), folder / name)
    if restated:
        lines = ["The report and workbook here are as sealed. Today's inputs give another figure.", ""]
        (folder / "RESTATED.txt").write_text("\n".join([*lines, *map(describe_restatement, restated), ""]), "utf-8")
