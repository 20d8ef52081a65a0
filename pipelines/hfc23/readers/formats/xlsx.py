"""Find what calamine hides in an xlsx file (ECMA-376), and check the file's size before it is loaded."""

import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree
from xml.parsers import expat

from hfc23.readers import limits
from hfc23.readers.formats.hidden import Hidden, Shows, part_names, shows_percent, styles_showing
from hfc23.readers.grid import check_width
from hfc23.readers.source import Source

# The opening tag of a cell that has content.
_PLACE = re.compile(rb"""<(?:\w+:)?c\b[^>]*?\sr=["']([A-Z]+)(\d+)["'][^>/]*>""")
_TRUE = ("1", "true")


def hidden_in_xlsx(path: Path, source: Source, shows: Shows = shows_percent) -> dict[str, Hidden]:
    """Scan each sheet, by name. Return an empty dict for a workbook in another format."""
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
        targets, styles = part_names(package, "xl/_rels/workbook.xml.rels"), _styles(shows, package)
        book = ElementTree.fromstring(package.read("xl/workbook.xml"))
        from_1904 = any(one.get("date1904") in _TRUE for one in book.iterfind("{*}workbookPr"))
        # A program that cannot calculate stores a zero for each formula, and asks the spreadsheet to calculate on
        # loading.
        deferred = any(one.get("fullCalcOnLoad") in _TRUE for one in book.iterfind("{*}calcPr"))
        found = {}
        for sheet in book.iterfind("{*}sheets/{*}sheet"):
            name, relation = sheet.get("name", ""), next(v for k, v in sheet.items() if k.endswith("}id"))
            xml = package.read(targets[relation])
            _check_span(xml, source.within(name))
            found[name] = _Scan(styles, deferred).of(xml) if _may_hide(xml, styles) else Hidden()
            found[name].from_1904 = from_1904
            if source.before("0.2"):
                found[name] = _as_first_found(found[name], xml)
        return found


def _as_first_found(hidden: Hidden, xml: bytes) -> Hidden:
    """Keep only what release 0.1.0 found: errors and percentages, in cells that have a reference."""
    references = re.findall(rb' r="([A-Z]+)(\d+)"', xml) if hidden.errors or hidden.percents else []
    places = {(int(digits) - 1, _column(letters) - 1) for letters, digits in references}
    errors = {place: text for place, text in hidden.errors.items() if place in places}
    return Hidden(errors, [place for place in hidden.percents if place in places])


def _styles(shows: Shows, package: zipfile.ZipFile) -> set[int]:
    if "xl/styles.xml" not in package.namelist():
        return set()
    styles = ElementTree.fromstring(package.read("xl/styles.xml"))
    codes = {int(one.get("numFmtId", 0)): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")}
    return styles_showing(shows, (int(one.get("numFmtId", 0)) for one in styles.iterfind("{*}cellXfs/{*}xf")), codes)


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = 26 * number + letter - ord("A") + 1
    return number


def _check_span(xml: bytes, source: Source) -> None:
    """Refuse a sheet that is too large. calamine allocates the whole rectangle up to the farthest cell."""
    if not re.search(rb"""r=["'][A-Z](?:[A-Z]|\d{6})""", xml):
        return
    places = _PLACE.findall(xml)
    width = max(map(_column, {letters for letters, _ in places}), default=0)
    height = max(map(int, {digits for _, digits in places}), default=0)
    check_width(source, width)
    if width * height > limits.SHEET_CELLS:
        cause = f"The sheet spans {height:,} rows by {width:,} columns, and the limit is {limits.SHEET_CELLS:,} cells."
        raise source.refuse(cause, "Delete stray cells far from the table, or export CSV.")


def _may_hide(xml: bytes, styles: set[int]) -> bool:
    """Test quickly whether a sheet needs scanning. This saves parsing a sheet of plain numbers twice."""
    styled = rb"""s\s*=\s*["'](?:%s)["']""" % "|".join(map(str, styles)).encode()
    marked = any(mark in xml for mark in (b'"e"', b"'e'", b"<f>", b"<f ", b"<f\n", b"<f/", b":f>", b":f "))
    return marked or 0 in styles or bool(styles and re.search(styled, xml))


class _Scan:
    """Scans one sheet's cells. A row or a cell with no reference follows the one before it."""

    def __init__(self, styles: set[int], deferred: bool) -> None:
        self._styles, self._deferred, self._hidden = styles, deferred, Hidden()
        self._row = self._column = -1
        self._cell: dict[str, str] = {}
        self._texts: list[str] = []
        self._value: str | None = None
        self._is_formula = False
        self._zeros: list[tuple[int, int]] = []
        self._calculated_columns: set[int] = set()

    def of(self, xml: bytes) -> Hidden:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._texts.append
        parser.Parse(xml, True)
        # If other formulas in its column have results, a zero is a real result too.
        self._hidden.uncalculated += [place for place in self._zeros if place[1] not in self._calculated_columns]
        return self._hidden

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        self._texts.clear()
        if name == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif name == "c":
            self._cell, self._value, self._is_formula = attributes, None, False
            self._column += 1
            if reference := attributes.get("r"):
                letters = reference.rstrip("0123456789")
                self._row, self._column = int(reference[len(letters) :]) - 1, _column(letters.upper().encode()) - 1
        elif name == "f":
            self._is_formula = True

    def _end(self, name: str) -> None:
        name = name.rpartition(":")[2]
        if name in ("v", "t"):
            self._value = "".join(self._texts).strip()
        if name != "c":
            return
        place, kind = (self._row, self._column), self._cell.get("t", "n")
        if kind == "e":
            self._hidden.errors[place] = self._value or "#N/A"
        elif self._is_formula and (self._value is None or (not self._value and kind != "str")):
            self._hidden.uncalculated.append(place)
        elif self._is_formula and self._deferred and self._value in ("0", "0.0"):
            self._zeros.append(place)
        elif self._is_formula:
            self._calculated_columns.add(self._column)
        if self._value and int(self._cell.get("s", 0)) in self._styles:
            self._hidden.percents.append(place)
