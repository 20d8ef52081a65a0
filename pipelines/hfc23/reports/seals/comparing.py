"""Check that a bundle's report and workbook say what its originals give."""

import html
import io
import math
import re
from collections.abc import Iterable, Iterator
from itertools import zip_longest
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook

from hfc23.reports.ledger import rendering
from hfc23.reports.page import formats
from hfc23.seals import figures
from hfc23.seals.manifests import LedgerManifest, Manifest
from hfc23.seals.store import REPORTS

PAGE, WORKBOOK = REPORTS
_MOST_CELLS = 50_000_000


def headline_faults(manifest: Manifest | LedgerManifest, page: bytes, workbook: bytes) -> Iterator[str]:
    """Check what the reports of every release must show: the site's name, and the figures that are claimed or filed."""
    text = page.decode(errors="replace")
    title = re.search(r"<h1>(.*?)</h1>", text, re.DOTALL)
    if not title or html.unescape(title[1]) != manifest.site:
        yield f"{PAGE} does not have the sealed site's name, {manifest.site}, as its heading."
    if isinstance(manifest, Manifest):
        values = {"issuable": manifest.periods[-1].issuable_t or 0, "er": sum(p.er_tco2e for p in manifest.periods)}
        for name, wanted in (("issuable", formats.number(values["issuable"])), ("er", formats.co2(values["er"]))):
            shown = re.findall(rf'id="{name}">([^<]*)<', text)
            if shown != [wanted]:
                yield f"{PAGE} shows {' and '.join(shown) or 'nothing'} where the seal has {wanted} t CO2e ({name})."
    else:
        own, words = figures.own_row(manifest.figures), " ".join(_texts(page))
        values = {column: own[column] for column in ("generated_t", "emitted_t") if own.get(column)}  # type: ignore[misc]
        for column in values:
            if not re.search(rf"(?<![\d,.]){re.escape(wanted := rendering.figure(own, column))}(?![\d,])", words):
                yield f"{PAGE} does not show the sealed {column}, {wanted}."
        own_rows = (row for rows in manifest.figures.values() for row in rows.values())
        sealed = {
            rendering.figure(row, column) for row in own_rows for column in row if not isinstance(row[column], str)
        }
        headline = re.search(r'<dl class="headline">(.*?)</dl>', text, re.DOTALL)
        for figure in re.findall(r"<dd>(.*?)</dd>", headline[1]) if headline and "-" not in manifest.span else ():
            if figure not in sealed:
                yield f"{PAGE} opens with the figure {figure}, which the seal does not have."
    numbers = [cell for _, cell in _cells(workbook) if figures.is_number(cell)]
    for name, value in values.items():
        if not any(math.isclose(number, value, rel_tol=1e-9, abs_tol=0.01) for number in numbers):
            yield f"{WORKBOOK} does not show the sealed {name}, {value:,.3f}."


def first_difference(name: str, sealed: bytes, fresh: bytes, software: Iterable[str]) -> str | None:
    """Return the first difference between a sealed report and a fresh one. Their `software` versions are ignored."""
    names = re.compile("|".join(map(re.escape, sorted(software, key=len, reverse=True))))

    def parts(data: bytes) -> list[tuple[str, Any]]:
        found = [("", text) for text in _texts(data)] if name == PAGE else _cells(data)
        return [(place, names.sub("", part) if isinstance(part, str) else part) for place, part in found]

    for (place, was), (other_place, now) in zip_longest(parts(sealed), parts(fresh), fillvalue=("", "nothing")):
        is_close = isinstance(was, float) and isinstance(now, float) and math.isclose(was, now, abs_tol=1e-6)
        if place != other_place or not (was == now or is_close):
            return f"{name} has '{str(was)[:80]}'{place}, where the originals give '{str(now)[:80]}'."
    return None


def figures_only_in(page: bytes, other: bytes) -> list[str]:
    """Return the numbers with decimals or thousands that one page shows, and the other does not."""
    own, others = (
        re.findall(r"\d+(?:[,.]\d+)+", " ".join(_texts(one.partition(b"<body")[2]))) for one in (page, other)
    )
    return sorted(set(own) - set(others), key=own.index)


def _texts(page: bytes) -> list[str]:
    pieces = (" ".join(html.unescape(piece).split()) for piece in re.split(r"<[^<>]*>", page.decode(errors="replace")))
    return [piece for piece in pieces if piece]


def _cells(workbook: bytes) -> list[tuple[str, Any]]:
    """Return the cells that are not empty, each with its place. A file that is not a workbook has none."""
    found = []
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(workbook)) as book:
            for sheet in map(book.get_sheet_by_name, book.sheet_names):
                if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > _MOST_CELLS:
                    return []
                for no, row in enumerate(sheet.to_python(skip_empty_area=False), 1):
                    found += [(f" in row {no} of {sheet.name}", cell) for cell in row if cell != ""]
    except CalamineError:
        return []
    return found
