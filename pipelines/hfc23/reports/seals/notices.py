"""The notice under a page's heading that says whether it is sealed or restated.

It is added to a finished page, so that it also works on a page that was sealed long ago and cannot be rebuilt.
"""

import re
from functools import cache
from pathlib import Path
from typing import Any

from markupsafe import Markup

from hfc23.base.engine import Database, Row, rows
from hfc23.base.resources import read_yaml
from hfc23.reports.claim import Claim
from hfc23.reports.ledger import rendering
from hfc23.reports.page import formats, templating
from hfc23.reports.page.language import marked_up
from hfc23.seals import figures
from hfc23.seals.manifests import LedgerManifest, Manifest
from hfc23.seals.store import Seals

_HERE = Path(__file__).parent
NOTICE = re.compile(rb'<aside id="seal-notice">.*?</aside>\n', re.DOTALL)
# A restated year shows these figures first, if they have changed.
HEADLINES = ("emitted_to_file_t", "emitted_t", "emitted_to_file_tco2e", "generated_t", "destroyed_t", "hcfc22_t")
_MOST_ROWS = 8


def put_on(page: Path, notice: str) -> bool:
    """Put a notice on a page, replacing any that it has. Return whether the page changed."""
    old = page.read_bytes()
    bare = NOTICE.sub(b"", old)
    start = re.search(rb"</header>\n?", bare)
    assert start, "every page has a header"
    block = f'<aside id="seal-notice">{notice}</aside>\n'.encode(errors="replace") if notice else b""
    if (new := bare[: start.end()] + block + bare[start.end() :]) != old:
        page.write_bytes(new)
    return new != old


def sealed_name(seal: LedgerManifest, report: str) -> str:
    """Return the name under which a sealed report is kept beside today's, such as 2025.sealed-1.html."""
    return f"{seal.span}.sealed-{seal.version}{Path(report).suffix}"


def claim_restatements(db: Database) -> list[Row]:
    return rows(db, "select r.*, p.end_date from restatements as r join periods as p using (period) order by period_no")


def of_claim(claim: Claim, seal: Manifest | None, restatements: list[Row]) -> str:
    return of_period(claim.monitoring_period, seal, restatements, claim.site["language"])


def of_period(period: Row, seal: Manifest | None, restatements: list[Row], language: str) -> str:
    own = [row for row in restatements if row["monitoring_period"] == period["monitoring_period"]]
    earlier = [row for row in restatements if row["end_date"] < period["start_date"]]
    return _render("claim", language, period["monitoring_period"], seal, own, earlier) if seal or earlier else ""


def make_sealed_copy(page: Path, seal: LedgerManifest, language: str) -> None:
    """Turn a year's page into the copy that a seal keeps.

    It must stand alone, so its links to other files are removed.
    """
    alone = re.sub(rb'<span class="links">.*?</span>', b"", page.read_bytes())
    page.write_bytes(re.sub(rb'<a href="(?!#)[^"]*">(.*?)</a>', rb"\1", alone))
    own = figures.own_row(seal.figures)
    versions = [seal.replaces.figures, own] if seal.replaces else [own]
    shown = [
        [_label(column, language), *(_figure(column, row.get(column), language) for row in versions)]
        for column in HEADLINES
        if column in own
    ]
    put_on(page, _render("sealed_copy", language, seal, shown))


class LedgerBooks:
    """The notices of the ledger's pages, from the tables of sql/books."""

    def __init__(self, db: Database, seals: Seals) -> None:
        self._seals = [seal.manifest for seal in seals.ledger]
        self._is_restated: dict[str, bool | None] = {}
        if self._seals:
            self._is_restated = dict(
                db.execute("select span, is_restated from ledger_seals where is_latest").fetchall()
            )
            ((self._language,),) = db.execute("select language from site").fetchall()
            self._own = rows(db, "from ledger_restatements order by figure")
            self._details = rows(db, "from ledger_detail_restatements order by source_table, item, figure")

    def of_front(self) -> str:
        restated = sorted(span for span, is_restated in self._is_restated.items() if is_restated)
        return _render("front", self._language, restated) if restated else ""

    def of_year(self, year: int) -> str:
        spans = [self._about(span) for span in sorted(self._is_restated) if int(span[:4]) == year]
        return _render("year", self._language, spans) if spans else ""

    def _about(self, span: str) -> Row:
        own, details = ([row for row in table if row["span"] == span] for table in (self._own, self._details))
        own.sort(key=lambda row: (*HEADLINES, row["figure"]).index(row["figure"]))
        named = [row for row in own if f"column.{row['figure']}" in rendering.words(self._language).texts]
        # A changed verdict is always shown, because it matters more than one more figure.
        verdicts = [row for row in details if row["figure"].endswith("status")]
        shown = list(dict.fromkeys(map(self._cells, [*named[:_MOST_ROWS], *verdicts] or [*own, *details][:_MOST_ROWS])))
        causes = (cause for row in (*own, *details) for cause in row["cause"].split("; "))
        return {
            "seals": [seal for seal in self._seals if seal.span == span],
            "is_compared": self._is_restated[span] is not None,
            "moved": shown,
            "more": len(own) + len(details) - len(shown),
            "cause": "; ".join(dict.fromkeys(causes)),
        }

    def _cells(self, row: Row) -> tuple[str, ...]:
        column, language, difference = row["figure"], self._language, row["difference"]
        name = _label(column, language) + (f" ({row['item']})" if row.get("item") else "")
        was, now = (row[key] if difference is None else float(row[key]) for key in ("sealed", "current"))
        change = "" if difference is None else "+" * (difference > 0) + _figure(column, difference, language)
        return name, _figure(column, was, language), _figure(column, now, language), change


def _label(column: str, language: str) -> Markup:
    return rendering.words(language).html_or(f"column.{column}", column)


def _figure(column: str, value: Any, language: str) -> str:
    if isinstance(value, str):
        return rendering.words(language).texts.get(f"value.{value}", value)
    return rendering.figure({column: value}, column) if rendering.number_format(column) else formats.number(value, 6, 0)


def _render(macro: str, language: str, *arguments: object) -> str:
    return str(getattr(_macros(language), macro)(*arguments))


@cache
def _macros(language: str) -> Any:
    texts = {key: pair[("en", "zh").index(language)] for key, pair in read_yaml(_HERE / "texts.yml").items()}
    environment = templating.environment(_HERE / "templates")
    environment.globals.update(s=lambda key, **values: marked_up(texts[key]).format(**values), sealed_name=sealed_name)
    return environment.get_template("seal_notices.html").module
