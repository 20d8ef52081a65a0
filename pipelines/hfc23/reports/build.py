"""Write index.html, ledger/, findings/ and reports/. Each file is written only if its figures have changed."""

import shutil
import threading
from pathlib import Path

from hfc23.base.engine import Database, Row
from hfc23.base.files import folder_name, key_of
from hfc23.base.progress import Progress, in_parallel
from hfc23.reports import findings
from hfc23.reports.claim import Claim, claims
from hfc23.reports.ledger import front, rendering, year
from hfc23.reports.ledger.workbook import write_year_workbook
from hfc23.reports.page import write_page
from hfc23.reports.seals import notices
from hfc23.reports.workbook import write_workbook
from hfc23.results.folder import Results
from hfc23.results.outcome import describe_restatement
from hfc23.seals.store import REPORTS, Seal, Seals
from hfc23.site.folder import Site

# Rendering a page is pure Python. Two at once would be no faster, and would each compile the templates.
_ONE_PAGE_AT_A_TIME = threading.Lock()


def write_reports(db: Database, seals: list[Seal], results: Results, aside: Path, progress: Progress) -> dict[str, str]:
    """Write the claim's reports.

    Return the key of each report folder, whether it was written now or is still current.
    """
    keys, jobs = {}, []
    every = list(claims(db))
    names = [claim.name for claim in every]
    restatements = notices.claim_restatements(db)
    for claim in every:
        name = folder_name(claim.name, names)
        end = claim.monitoring_period["end_date"]
        seal = next((s for s in seals if s.manifest.monitoring_period == claim.name and s.end_date == end), None)
        notice = notices.of_claim(claim, seal.manifest if seal else None, restatements)
        keys[name] = key_of(seal.sha256 if seal else claim.key, notice)
        if not results.has_report(name, keys[name]):
            (aside / name).mkdir(parents=True)
            if seal:
                restated = [row for row in restatements if row["monitoring_period"] == claim.name]
                _copy_sealed(seal, notice, restated, aside / name)
            else:
                jobs.append((claim, notice, aside / name))
    list(in_parallel(lambda job: render_claim(db, *job), jobs, "Writing reports", progress))
    return keys


def write_ledger_pages(db: Database, site: Site, seals: Seals, results: Results, aside: Path) -> dict[str, str]:
    """Write the ledger's and the findings' pages. Return each file's key by its path, even if it was not rewritten."""
    keys = {}

    def is_due(path: str, key: str) -> bool:
        keys[path] = key
        if results.has_file(path, key):
            return False
        (aside / path).parent.mkdir(exist_ok=True)
        return True

    figures, books = front.read(db), notices.LedgerBooks(db, seals)
    notice = books.of_front()
    if is_due(front.FILE, key_of(front.key(figures), notice)):
        front.write(figures, aside / front.FILE)
        notices.put_on(aside / front.FILE, notice)
    for number, tables in year.read(db).items():
        key, notice = rendering.key(repr(tables)), books.of_year(number)
        if is_due(path := year.path(number, "html"), key_of(key, notice)):
            year.write(tables, aside / path)
            notices.put_on(aside / path, notice)
        if is_due(path := year.path(number, "xlsx"), key):
            write_year_workbook(tables, aside / path)
    findings.write_pages(db, site, aside, is_due)
    for seal in seals.ledger:
        for name in REPORTS:
            if is_due(path := f"ledger/{notices.sealed_name(seal.manifest, name)}", seal.sha256):
                shutil.copyfile(seal.checked(name), aside / path)
    return keys


def render_claim(db: Database, claim: Claim, notice: str, folder: Path) -> None:
    with db.cursor() as own:
        own.execute("use warehouse")
        with _ONE_PAGE_AT_A_TIME:
            write_page(claim, own, folder / "report.html")
        notices.put_on(folder / "report.html", notice)
        if claim.monitoring_period["status"] != "blocked":
            write_workbook(claim, own, folder / "calculation.xlsx")


def _copy_sealed(seal: Seal, notice: str, restated: list[Row], folder: Path) -> None:
    """Copy a seal's reports, and add today's notice. If that changes the page, keep the sealed page beside it."""
    for name in REPORTS:
        shutil.copyfile(seal.checked(name), folder / name)
    if notices.put_on(folder / "report.html", notice):
        shutil.copyfile(seal.checked("report.html"), folder / "report.sealed.html")
    if restated:
        lines = ["The report and workbook here are as sealed. Today's inputs give another figure.", ""]
        (folder / "RESTATED.txt").write_text("\n".join([*lines, *map(describe_restatement, restated), ""]), "utf-8")
