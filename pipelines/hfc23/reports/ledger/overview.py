"""One page for many sites. It only reads what they have published, and a fault in one site never hides the others."""

import json
import os
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

import duckdb
from filelock import FileLock

from hfc23.base.engine import Row
from hfc23.base.files import atomic
from hfc23.errors import InputError, Problem
from hfc23.reports.ledger import front, rendering
from hfc23.results import outcome, warehouse
from hfc23.site.folder import open_site

FILE = "index.html"
# Why a site needs attention, in the order in which such sites are listed. `troubled` is: not up to date.
CONCERNS = ("troubled", "blocked", "exceeded")
_MARK = b'<meta name="generator" content="hfc23 overview">'


def write(sites: list[Path], page: Path, language: str | None = None) -> list[Row]:
    """Write the page.

    Return a row for each site: its `trouble` and `detail`, and the `front.HEADLINES` of its results.
    """
    try:
        if page.is_dir() or (page.exists() and _MARK not in page.read_bytes()):
            cause = "It is there already, and is not an overview."
            raise InputError(Problem(str(page), cause, "Move it away, or name another file with --out."))
        page.parent.mkdir(parents=True, exist_ok=True)
        # If two runs end together, the one that reads last must also write last.
        with FileLock(page.with_name(f".{page.name}.lock")):
            rows = [_row(site, page) for site in sites]
            spoken = {row["site"][0]["language"] for row in rows if row["site"]}
            language = language or ("zh" if spoken == {"zh"} else "en")
            html = rendering.render("overview.html", language, rows=sorted(rows, key=_urgency), concerns=CONCERNS)
            if not page.exists() or page.read_bytes() != html:
                with atomic(page) as aside:
                    aside.write_bytes(html)
    except OSError as error:
        remedy = "Check its folder's permissions and the disk, or name another file with --out."
        raise InputError(Problem(str(page), f"It cannot be written: {error.strerror}.", remedy)) from error
    return rows


def _row(site: Path, page: Path) -> Row:
    row: Row = {"folder": site.name, "site": None, "link": None, "concerns": []}
    troubles = []
    try:
        open_site(site)
        troubles += _last_run(site)
    except (InputError, OSError) as error:
        troubles.append(("broken", str(error)))
    try:
        with warehouse.opened(site / "out") as db:
            row |= front.read(db, front.HEADLINES)
            row["concerns"] = _concerns(row, outcome.verdict(db))
        if (site / "out" / front.FILE).is_file():
            row["link"] = _link(site / "out" / front.FILE, page)
    except (InputError, OSError) as error:
        troubles.append(("no_results", str(error)))
    except duckdb.Error:
        troubles.append(
            ("old_results", "The results are from another version, or are damaged. `hfc23 run` rebuilds them.")
        )
    trouble, detail = troubles[0] if troubles else (None, "")
    # Remove the site's path, so that the page is the same wherever the sites are mounted.
    for folder in (site.resolve(), site):
        detail = detail.replace(f"{folder}{os.sep}", "")
    return row | {"trouble": trouble, "detail": detail, "concerns": ["troubled"] * bool(trouble) + row["concerns"]}


def _concerns(row: Row, verdict: outcome.Verdict) -> list[str]:
    """Last year counts until it is sealed, which is taken to mean that it has been filed."""
    years = [*row["years"][:1], *(year for year in row["year_before"] if not year["is_sealed"])]
    found = {
        "blocked": verdict.blocking,
        "exceeded": any("exceeded" in (year["limit_status"], year["direct_status"]) for year in years),
    }
    return [concern for concern, applies in found.items() if applies]


def _urgency(row: Row) -> list[bool]:
    return [concern not in row["concerns"] for concern in CONCERNS]


def _last_run(site: Path) -> list[tuple[str, str]]:
    """Check the lake's log for a failed last run. The published warehouse cannot know about a later failure."""
    with suppress(FileNotFoundError):
        for line in reversed((site / "lake" / "runs.jsonl").read_text("utf-8", "replace").splitlines()):
            with suppress(ValueError, KeyError, TypeError):
                run = json.loads(line)
                if run["outcome"] == "interrupted":
                    return [("unfinished", "Its last run has not ended: it is under way, or was killed.")]
                trouble = "waiting" if run.get("is_waiting") else "failed"
                return [(trouble, run["message"] or "")] if run["outcome"] in ("refused", "failed") else []
    return []


def _link(target: Path, page: Path) -> str:
    try:
        relative = Path(os.path.relpath(target, page.parent))
    except ValueError:
        # On Windows, no relative path leads to another drive.
        return target.resolve().as_uri()
    return quote(os.fsencode(relative.as_posix()))
