"""Read CSV and similar text with Arrow's native reader, one piece at a time."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.csv

from hfc23.errors import InputError
from hfc23.readers import limits, words
from hfc23.readers.formats import text
from hfc23.readers.formats.aligned import aligned_blocks, count_aligned
from hfc23.readers.grid import Block, Grid, check_width
from hfc23.readers.source import Source

PIECE_BYTES = 8 * limits.MB
_SEPARATORS = {"\t": "tabs", ";": "semicolons", "|": "bars", ",": "commas"}
_AGAIN = "Export the file again."


def delimited_grid(path: Path, source: Source, is_telling: Callable[[str], bool]) -> Grid:
    """Open delimited text as a grid. `is_telling` recognises a cell that only the right separator would produce."""
    # Do not keep the encoding that is guessed from the first lines. The first full block gives a better guess.
    kept = source.part_plan.encoding
    start = next(_pieces(path, source, 1 << 18), b"")
    source.part_plan.encoding = kept
    sample = [line.decode() for line in islice(filter(bytes.strip, start[: 1 << 18].splitlines()), limits.HEAD_ROWS)]
    if not sample and not start.strip():
        raise source.refuse("The file is empty.", source.not_an_export())
    if start.lstrip()[:1] == b"<" and re.search(rb"<(\?xml|html|table|!doctype)", start[:2000], re.I):
        raise source.refuse("This is a web page or XML, not a table.", "Open it in a spreadsheet and save it as xlsx.")
    part = source.part_plan
    separator = part.separator or source.options.separator or _find_separator(sample, is_telling)
    may_be_aligned = not part.separator and source.folder != "records" and not source.before("0.2")
    if may_be_aligned and separator != "aligned" and _is_aligned(sample, separator, source, is_telling):
        separator = "aligned"
    part.separator = separator
    if separator == "aligned":
        source.note("Text in columns lined up with spaces.")
        return Grid(source, lambda: aligned_blocks(_pieces(path, source, PIECE_BYTES // 4), source), " ")
    source.note(f"Text separated by {_SEPARATORS.get(separator, repr(separator))}.")
    return Grid(source, lambda: _blocks(path, source, separator), separator)


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=separator != " "), [])
    except csv.Error:
        return line.split(separator)


def _find_separator(sample: list[str], is_telling: Callable[[str], bool]) -> str:
    if sample and (stated := re.fullmatch(r'"?sep=([\t;|,])"?\s*', sample[0], re.I)):
        return stated[1]
    present = [separator for separator in _SEPARATORS if any(separator in line for line in sample)]
    if len(present) < 2:
        return present[0] if present else ","

    def merit(separator: str) -> tuple[int, int]:
        rows = [cells for line in sample if len(cells := _split(line, separator)) > 1]
        return sum(any(is_telling(words.clean(cell)) for cell in cells[:12]) for cells in rows), len(rows)

    return max(present, key=merit)


def _is_aligned(sample: list[str], separator: str, source: Source, is_telling: Callable[[str], bool]) -> bool:
    rows, given = [_split(line, separator) for line in sample[-40:]], source.options.separator
    if given:
        # With `space`, a run of spaces means several empty cells only if that gives every row the same number of cells.
        return given == " " and len(set(map(len, rows))) > 1 and any("  " in line for line in sample[-5:])
    separated = sum(any(is_telling(words.clean(cell)) for cell in cells[:12]) for cells in rows if len(cells) > 1)
    if 2 * separated > len(rows):
        return False
    return count_aligned([line for line in sample if "\t" not in line or not separated]) > separated


def _count_lines(data: bytes) -> int:
    return data.count(b"\n") + (data.count(b"\r") - data.count(b"\r\n") if b"\r" in data else 0)


def _pieces(path: Path, source: Source, size: int) -> Iterator[bytes]:
    """Yield the file in UTF-8, in pieces that end between lines."""
    with path.open("rb") as file:
        marked = text.marked_encoding(file.read(4096))
        encoding = marked or source.options.encoding or source.part_plan.encoding
        wide = encoding if encoding and encoding.startswith(("utf-16", "utf-32")) else None
        decoder = codecs.getincrementaldecoder(wide)() if wide else None
        file.seek(0)
        rest, first = b"", True
        while (data := _read_lines(file, size)) or rest:
            position, ended = file.tell() - len(data), len(data) < size
            if decoder:
                try:
                    data = decoder.decode(data, ended).encode()
                except UnicodeError:
                    raise source.refuse(f"The file is damaged or cut short: it is not all {wide}.", _AGAIN) from None
            position -= len(rest)
            data = rest + data
            _check_text(data, source)
            cut = len(data) if ended else _last_break(data)
            data, rest = data[:cut], data[cut:]
            if not wide and not data.isascii():
                encoding = encoding or text.guess_encoding(data, [*source.tags, *source.options.aliases])
                try:
                    data = data.decode(encoding).encode()
                except UnicodeError as fault:
                    raise _undecodable(path, source, encoding, position + getattr(fault, "start", 0)) from None
            source.note_encoding(encoding, marked=bool(marked))
            if data:
                yield data.removeprefix(codecs.BOM_UTF8) if first else data
                first = False


def _read_lines(file: BinaryIO, size: int) -> bytes:
    """Read `size` bytes and the rest of the last line, if that is short. This avoids copying a piece to cut it."""
    start = file.tell()
    file.seek(start + size)
    beyond = len(file.readline(1 << 16))
    file.seek(start)
    return file.read(size + beyond)


def _undecodable(path: Path, source: Source, encoding: str, position: int) -> InputError:
    with path.open("rb") as file:
        sizes = (min(PIECE_BYTES, position - done) for done in range(0, position, PIECE_BYTES))
        row = 1 + sum(file.read(size).count(b"\n") for size in sizes)
    remedy = f"Retype it or, if the file has another encoding, {source.setting('encoding', 'NAME')}."
    return source.refuse(f"The file was read as {encoding}, but a character here is not in that encoding.", remedy, row)


def _check_text(data: bytes, source: Source) -> None:
    if b"\0" in data:
        cause = (
            "This is a damaged file, or its format cannot be read. "
            "The formats that can be read are text, xlsx, xls, Parquet, JSON, gzip and zip."
        )
        raise source.refuse(cause, source.not_an_export())
    at = 0
    while len(data) - at > limits.LINE_BYTES:
        stop = at + limits.LINE_BYTES + 1
        found = data.rfind(b"\n", at, stop)
        at = 1 + (found if found >= 0 else data.rfind(b"\r", at, stop))
        if not at:
            cause = f"A line is longer than the limit of {limits.LINE_BYTES // limits.MB} MB."
            raise source.refuse(cause, source.not_an_export())


def _last_break(data: bytes) -> int:
    """Return the end of the last whole line. If that is inside a quoted cell, step back to before the cell."""

    def before(end: int) -> int:
        feed = data.rfind(b"\n", 0, end)
        # A carriage return at the very end may be the first half of CR LF.
        return 1 + max(feed, data.rfind(b"\r", feed + 1, max(end - 1, 0)))

    cut = last = before(len(data))
    quotes = data.count(b'"', 0, cut) if b'"' in data else 0
    for _ in range(50):
        if quotes % 2 == 0:
            return cut
        earlier = before(cut - 1)
        if not earlier:
            break
        quotes -= data.count(b'"', earlier, cut)
        cut = earlier
    return last


def _blocks(path: Path, source: Source, separator: str) -> Iterator[Block]:
    row, width = 1, 0
    for piece in _pieces(path, source, PIECE_BYTES):
        quotes = b'"' in piece
        if quotes and separator != " ":
            piece = piece.replace(f'{separator} "'.encode(), f'{separator}"'.encode())
        lines = filter(bytes.strip, islice(io.BytesIO(piece[: 1 << 17]), 60))
        sample = [part.decode(errors="replace") for line in lines for part in line.splitlines()[:60]]
        widths = Counter(len(_split(line, separator)) for line in sample)
        width = max(widths, key=lambda count: (widths[count], count), default=width or 1)
        check_width(source, width, row)
        ended = piece.endswith((b"\n", b"\r"))
        block = _native(piece, source, separator, row, width)
        count = _count_lines(piece) + (not ended) if quotes or block is None else len(block)
        last = (
            piece[max(piece.rfind(b"\n", 0, -2), piece.rfind(b"\r", -limits.LINE_BYTES, -2)) + 1 :] if quotes else b""
        )
        if block is None or len(block) != count or last.count(b'"') % 2:
            block = _spanning(piece, source, separator, row)
        if not ended and len(block):
            *others, final = piece[-(1 << 17) :].decode(errors="replace").splitlines()[-20:]
            usual = [len(_split(line, separator)) for line in others if separator in line]
            if usual and len(_split(final, separator)) < min(usual):
                block = replace(block, torn=row + count - 1)
        row += count
        yield block


def _native(piece: bytes, source: Source, separator: str, row: int, width: int) -> Block | None:
    """Parse a piece with Arrow. Only rows with a different number of cells pass through Python.

    Each line gives one row, unless a quoted cell spans lines.
    """
    odd: dict[int, str] = {}

    def set_aside(line: pyarrow.csv.InvalidRow) -> str:
        odd[line.number - 1] = line.text
        return "skip"

    names = [str(index) for index in range(width)]
    try:
        table = pyarrow.csv.read_csv(
            pa.BufferReader(piece),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(piece) + 1),
            pyarrow.csv.ParseOptions(delimiter=separator, ignore_empty_lines=False, invalid_row_handler=set_aside),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
        )
    except pa.ArrowInvalid:
        return None
    columns = [column.chunk(0) if column.num_chunks == 1 else column.combine_chunks() for column in table.columns]
    rows = np.arange(row, row + len(table) + len(odd), dtype=np.int64)
    if not odd:
        return Block(rows, columns)
    cells = [_split(line.rstrip(separator), separator) or [""] for line in odd.values()]
    _check_widths(source, cells, len(rows))
    block = Block(np.delete(rows, list(odd)), columns).then(Block.of([row + index for index in odd], cells))
    return block.take(np.argsort(block.rows, kind="stable"))


def _check_widths(source: Source, cells: list[list[str]], height: int) -> None:
    width = max(map(len, cells), default=0)
    check_width(source, width)
    if width * height > limits.SHEET_CELLS:
        raise source.refuse(f"A row has {width:,} cells, far more than those around it.", _AGAIN)


def _spanning(piece: bytes, source: Source, separator: str, first_row: int) -> Block:
    """Parse a piece in which quoted cells contain line breaks. This is the slow way."""
    # A marker after the last line shows whether the last quote was closed.
    lines = io.StringIO(piece.decode().rstrip("\r\n") + "\n\0", newline="")
    reader = csv.reader(lines, delimiter=separator)
    found: list[list[str]] = []
    rows, row = [], first_row
    unclosed = "A quotation mark opens a cell and does not close, which hides the rows after it."
    try:
        for cells in reader:
            if cells == ["\0"]:
                break
            if first_row + reader.line_num - row > 1 and any(_hides_rows(cell, separator, found) for cell in cells):
                raise source.refuse(unclosed, "Remove the mark, or export the file again if it is cut short.", row)
            rows.append(row)
            found.append(cells)
            row = first_row + reader.line_num
    except csv.Error:
        raise source.refuse(unclosed, "Remove the mark.", row) from None
    _check_widths(source, found, len(found))
    return Block.of(rows, found)


def _hides_rows(cell: str, separator: str, earlier: list[list[str]]) -> bool:
    """Return whether a cell's later lines look like rows of the table, and not like a note."""
    needed = max(len(earlier[-1]) - 2 if earlier else 1, 1)
    further = cell.splitlines()[1:]
    return "\0" in cell or any(
        line.count(separator) >= needed and re.search(r"\d{4}|\d:\d\d", line) for line in further
    )
