"""What calamine does not tell of an xlsx file: its size before it is loaded, its error cells, and its percentages.

An error would otherwise pass for an empty cell, and a cell that shows 95% for the number 0.95.
"""

import posixpath
import re
import zipfile
from dataclasses import dataclass, field
from pathlib import Path
from xml.etree import ElementTree

from hfc23.readers import limits
from hfc23.readers.grid import check_width
from hfc23.readers.source import Source

# The opening tag of a cell that has content.
_PLACE = re.compile(rb'<(?:\w+:)?c\b[^>]*? r="([A-Z]+)(\d+)"[^>/]*>')
_ERROR = re.compile(
    rb'<(?:\w+:)?c( [^>]*\bt="e"[^>/]*)>(?:<(?:\w+:)?f\b[^<]*(?:</(?:\w+:)?f>)?)?(?:<(?:\w+:)?v>([^<]*))?'
)
_UNCOMPUTED = re.compile(rb"<(?:\w+:)?c( [^>/]*)><(?:\w+:)?f\b[^<]*(?:</(?:\w+:)?f>)?(?:<v ?/>|<v></v>)?</(?:\w+:)?c>")


@dataclass
class Hidden:
    """By row and column, from 0."""

    errors: dict[tuple[int, int], str] = field(default_factory=dict)
    percents: list[tuple[int, int]] = field(default_factory=list)


def hidden_in_xlsx(path: Path, source: Source) -> dict[str, Hidden]:
    """By sheet. Empty for a workbook of another form."""
    if not zipfile.is_zipfile(path):
        return {}
    with zipfile.ZipFile(path) as package:
        size = sum(member.file_size for member in package.infolist())
        if size > min(limits.WORKBOOK_BYTES, max(limits.SMALL_BYTES, limits.PACKING_RATIO * path.stat().st_size)):
            raise source.refuse(
                f"The workbook unpacks to {size // limits.MB:,} MB, which is past the limit.", "Export CSV."
            )
        if "xl/workbook.xml" not in package.namelist():
            return {}
        relations = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
        targets = {one.get("Id"): posixpath.join("/xl", one.get("Target", "")).lstrip("/") for one in relations}
        styles = _percent_styles(package)
        found = {}
        for sheet in ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
            name, relation = sheet.get("name", ""), next(v for k, v in sheet.items() if k.endswith("}id"))
            found[name] = _scan(package.read(targets[relation]), styles, source.within(name))
        return found


def _percent_styles(package: zipfile.ZipFile) -> list[int]:
    if "xl/styles.xml" not in package.namelist():
        return []
    styles = ElementTree.fromstring(package.read("xl/styles.xml"))
    formats = {"9": "0%", "10": "0.00%"}
    formats |= {one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")}
    codes = [formats.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf")]
    # A per cent sign in quotes, or escaped, is only a label.
    return [index for index, code in enumerate(codes) if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code)]


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number


def _place(attributes: bytes) -> tuple[int, int] | None:
    found = re.search(rb' r="([A-Z]+)(\d+)"', attributes)
    return (int(found[2]) - 1, _column(found[1]) - 1) if found else None


def _check_span(xml: bytes, source: Source) -> None:
    """calamine fills the whole rectangle up to the farthest cell."""
    if not re.search(rb' r="[A-Z](?:[A-Z]|\d{6})', xml):
        return
    places = _PLACE.findall(xml)
    width = max(map(_column, {letters for letters, _ in places}), default=0)
    height = max(map(int, {digits for _, digits in places}), default=0)
    check_width(source, width)
    if width * height > limits.SHEET_CELLS:
        cause = f"The sheet spans {height:,} rows by {width:,} columns, and the limit is {limits.SHEET_CELLS:,} cells."
        raise source.refuse(cause, "Delete stray cells far from the table, or export CSV.")


def _scan(xml: bytes, percent_styles: list[int], source: Source) -> Hidden:
    _check_span(xml, source)
    hidden = Hidden()
    for attributes, text in _ERROR.findall(xml) if b't="e"' in xml else ():
        if place := _place(attributes):
            hidden.errors[place] = text.decode(errors="replace") or "#N/A"
    for attributes in _UNCOMPUTED.findall(xml) if b"f>" in xml else ():
        if b't="str"' not in attributes and (place := _place(attributes)):
            remedy = "Open the workbook in a spreadsheet, let it calculate, and save it."
            raise source.refuse("A formula has no stored result.", remedy, place[0] + 1)
    if percent_styles:
        styled = rb'<(?:\w+:)?c( (?:[^>]* )?s="(?:%s)"[^>/]*)>' % "|".join(map(str, percent_styles)).encode()
        hidden.percents = [place for attributes in re.findall(styled, xml) if (place := _place(attributes))]
    return hidden
