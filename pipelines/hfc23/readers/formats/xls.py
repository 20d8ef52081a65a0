"""Find what calamine hides in an xls file ([MS-XLS], within [MS-CFB]). xlrd cannot tell a formula from its result."""

from collections.abc import Iterator
from pathlib import Path
from struct import iter_unpack, unpack_from

from hfc23.readers.formats.hidden import ERRORS, Hidden, Shows, shows_percent, styles_showing

_FORMULA, _END, _DATE_1904, _UNCALCULATED, _SHEET, _NUMBERS, _STYLE = 0x06, 0x0A, 0x22, 0x5E, 0x85, 0xBD, 0xE0
_NUMBER, _ERROR, _SHORT_NUMBER, _FORMAT, _BEGIN = 0x203, 0x205, 0x27E, 0x41E, 0x809
_LAST_SECTOR = 0xFFFFFFFA
# The tokens of the operators from + to ^, whose result cannot be text.
_ARITHMETIC = range(3, 8)


def hidden_in_xls(path: Path, shows: Shows = shows_percent) -> list[Hidden]:
    """Scan each sheet, in order. Return an empty list for a workbook in another format."""
    with path.open("rb") as file:
        if file.read(4) != b"\xd0\xcf\x11\xe0":
            return []
    stream = _workbook_stream(path.read_bytes())
    codes: dict[int, str] = {}
    formats, starts, from_1904 = [], [], False
    for kind, body in _records(stream, 0):
        if kind == _FORMAT and stream[4:6] == b"\x00\x06":
            codes[unpack_from("<H", body)[0]] = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1", "replace")
        elif kind == _FORMAT:
            # Excel 95 has no Unicode.
            codes[unpack_from("<H", body)[0]] = body[3:].decode("latin-1")
        elif kind == _STYLE:
            formats.append(unpack_from("<H", body, 2)[0])
        elif kind == _SHEET:
            starts.append(unpack_from("<I", body)[0])
        elif kind == _DATE_1904:
            from_1904 = body[0] == 1
    styles = styles_showing(shows, formats, codes)
    return [_scan(_records(stream, start), styles, Hidden(from_1904=from_1904)) for start in starts]


def _scan(records: Iterator[tuple[int, bytes]], styles: set[int], hidden: Hidden) -> Hidden:
    is_stale = False
    for kind, body in records:
        is_stale |= kind == _UNCALCULATED
        if kind not in (_NUMBER, _SHORT_NUMBER, _NUMBERS, _FORMULA, _ERROR):
            continue
        row, column, style = unpack_from("<HHH", body)
        # A formula's result is a number, unless it ends in FF FF. Then its first byte gives its type.
        result = body[6] if kind == _FORMULA and body[12:14] == b"\xff\xff" else None
        if kind == _NUMBERS:
            cells = enumerate(iter_unpack("<HI", body[4:-2]), column)
            hidden.percents += [(row, place) for place, (own, _) in cells if own in styles]
        elif kind == _FORMULA and (is_stale or (result == 3 and body[-1] in _ARITHMETIC)):
            hidden.uncalculated.append((row, column))
        elif result == 2 or (kind == _ERROR and body[7]):
            hidden.errors[row, column] = ERRORS.get(body[6 if kind == _ERROR else 8], "#N/A")
        elif style in styles:
            hidden.percents.append((row, column))
    return hidden


def _records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Yield the records of the substream that begins at `at`, without those of any chart inside it."""
    depth = 0
    while at + 4 <= len(stream):
        kind, size = unpack_from("<HH", stream, at)
        at += 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth < 1:
            return
        if depth == 1:
            yield kind, stream[at - size : at]


def _numbers(data: bytes) -> list[int]:
    return [number for (number,) in iter_unpack("<I", data)]


def _chain(data: bytes, size: int, table: list[int], sector: int) -> bytes:
    parts: list[bytes] = []
    while sector < _LAST_SECTOR:
        if len(parts) > len(table):
            raise ValueError("its sectors run in a circle")
        parts.append(data[sector * size : (sector + 1) * size])
        sector = table[sector]
    return b"".join(parts)


def _workbook_stream(file: bytes) -> bytes:
    size = 1 << unpack_from("<H", file, 30)[0]
    if size not in (512, 4096):
        raise ValueError("its sectors have no valid size")
    directory_at, _, smallest, small_table_at, _, more_at, more = unpack_from("<7I", file, 48)
    data, places = file[size:], _numbers(file[76:512])
    for _ in range(min(more, len(data) // size)):
        *further, more_at = _numbers(data[more_at * size : (more_at + 1) * size])
        places += further
    places = [place for place in places if place < _LAST_SECTOR][: len(data) // size]
    table = _numbers(b"".join(data[place * size : (place + 1) * size] for place in places))
    entries = list(iter_unpack("<64sH50xII4x", _chain(data, size, table, directory_at)))
    streams = {
        name[: length - 2].decode("utf-16-le", "replace").casefold(): rest for name, length, *rest in entries[::-1]
    }
    if not (found := streams.get("workbook") or streams.get("book")):
        raise ValueError("it has no sheets")
    start, length = found
    if length >= smallest:
        return _chain(data, size, table, start)[:length]
    small_table = _numbers(_chain(data, size, table, small_table_at))
    return _chain(_chain(data, size, table, entries[0][2]), 64, small_table, start)[:length]
