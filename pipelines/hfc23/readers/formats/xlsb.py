"""Find what calamine hides in an xlsb file ([MS-XLSB]). pyxlsb does not read number formats."""

import zipfile
from collections.abc import Iterator
from pathlib import Path
from struct import unpack_from

from hfc23.readers.formats.hidden import ERRORS, Hidden, Shows, part_names, shows_percent, styles_showing
from hfc23.readers.source import Source

_ROW, _FORMAT, _STYLE, _PROPERTIES, _SHEET, _CELL_STYLES = 0, 44, 47, 153, 156, 617
_NUMBER_CELLS, _ERROR_CELLS = (2, 5, 9), (3, 11)
# Cells that leave out their column number. calamine skips them.
_SHORT_CELLS = range(13, 19)


def hidden_in_xlsb(path: Path, source: Source, shows: Shows = shows_percent) -> dict[str, Hidden]:
    """Scan each sheet, by name. Return an empty dict for a workbook in another format."""
    if not zipfile.is_zipfile(path):
        return {}
    with zipfile.ZipFile(path) as package:
        if "xl/workbook.bin" not in package.namelist():
            return {}
        targets = part_names(package, "xl/_rels/workbook.bin.rels")
        styles = _styles(shows, package.read("xl/styles.bin") if "xl/styles.bin" in package.namelist() else b"")
        found, from_1904 = {}, False
        for kind, body in _records(package.read("xl/workbook.bin")):
            if kind == _PROPERTIES:
                from_1904 = bool(body[0] & 1)
            elif kind == _SHEET and (relation := _string(body, 8)) in targets:
                name = _string(body, 12 + 2 * len(relation))
                found[name] = _scan(package.read(targets[relation]), styles, source.within(name))
                found[name].from_1904 = from_1904
        return found


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0

    def number() -> int:
        nonlocal at
        value = 0
        for shift in (0, 7, 14, 21):
            value, at = value | (data[at] & 0x7F) << shift, at + 1
            if data[at - 1] < 0x80:
                break
        return value

    while at < len(data):
        kind, size = number(), number()
        at += size
        yield kind, data[at - size : at]


def _string(body: bytes, at: int) -> str:
    return body[at + 4 : at + 4 + 2 * unpack_from("<i", body, at)[0]].decode("utf-16-le", "replace")


def _styles(shows: Shows, data: bytes) -> set[int]:
    codes: dict[int, str] = {}
    formats: list[int] = []
    for kind, body in _records(data):
        if kind == _FORMAT:
            codes[unpack_from("<H", body)[0]] = _string(body, 2)
        elif kind == _CELL_STYLES:
            # The styles before this record are named styles. A cell's style index does not count them.
            formats.clear()
        elif kind == _STYLE:
            formats.append(unpack_from("<H", body, 2)[0])
    return styles_showing(shows, formats, codes)


def _scan(data: bytes, styles: set[int], source: Source) -> Hidden:
    hidden, row = Hidden(), 0
    for kind, body in _records(data):
        if kind == _ROW:
            (row,) = unpack_from("<I", body)
        elif kind in _ERROR_CELLS:
            hidden.errors[row, unpack_from("<I", body)[0]] = ERRORS.get(body[8], "#N/A")
        elif kind in _NUMBER_CELLS and unpack_from("<I", body, 4)[0] & 0xFFFFFF in styles:
            hidden.percents.append((row, unpack_from("<I", body)[0]))
        elif kind in _SHORT_CELLS:
            raise source.refuse("This form of xlsb cannot be read whole.", "Save it again as xlsx.", row + 1)
    return hidden
