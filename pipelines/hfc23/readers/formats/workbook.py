"""Read spreadsheets, with one grid for each sheet."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum

from hfc23.errors import InputError, suggest
from hfc23.readers import arrays, limits
from hfc23.readers.formats.hidden import Hidden, Shows, shows_percent, shows_time
from hfc23.readers.formats.xls import hidden_in_xls
from hfc23.readers.formats.xlsb import hidden_in_xlsb
from hfc23.readers.formats.xlsx import hidden_in_xlsx
from hfc23.readers.grid import Block, Grid, check_width
from hfc23.readers.source import Source, is_named


def workbook_grids(path: Path, source: Source) -> list[Grid]:
    if path.stat().st_size > limits.WORKBOOK_BYTES:
        raise source.refuse(
            f"The workbook is over the limit of {limits.WORKBOOK_BYTES // limits.MB} MB.", "Export CSV."
        )
    try:
        hidden = _hidden_in_package(path, source, shows_percent)
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        hidden = hidden or _hidden_in_xls(path, source, book, shows_percent)
        # In a record, a date means a whole day. Only a cell's format distinguishes a date from a time at midnight.
        timed = {}
        if source.folder == "records" and not source.before("0.3"):
            timed = _hidden_in_package(path, source, shows_time) or _hidden_in_xls(path, source, book, shows_time)
        names = [sheet.name for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
        return [
            _grid(
                book.get_sheet_by_name(name),
                hidden.get(name, Hidden()),
                timed.get(name, Hidden()).percents,
                source.within(name, is_sheet=True),
            )
            for name in _chosen(names, source)
        ]
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    # Damage causes errors of many kinds, including Rust panics, which do not derive from Exception.
    except BaseException as fault:
        cause = f"The workbook is damaged, protected by a password, or not a workbook ({str(fault)[:100]})."
        raise source.refuse(cause, "Open it in a spreadsheet and save it again as xlsx, with no password.") from None


def _hidden_in_package(path: Path, source: Source, shows: Shows) -> dict[str, Hidden]:
    """Scan an xlsx or xlsb file. This also checks the size, so it must run before the workbook is loaded.

    Release 0.1.0 scanned only xlsx.
    """
    return hidden_in_xlsx(path, source, shows) or ({} if source.before("0.2") else hidden_in_xlsb(path, source, shows))


def _hidden_in_xls(path: Path, source: Source, book: CalamineWorkbook, shows: Shows) -> dict[str, Hidden]:
    return {} if source.before("0.2") else dict(zip(book.sheet_names, hidden_in_xls(path, shows), strict=False))


def _chosen(names: list[str], source: Source) -> list[str]:
    chosen = set() if source.options.sheets else set(names)
    for pattern in source.options.sheets:
        found = {name for name in names if is_named(name, pattern)}
        if not found:
            raise source.refuse(f"`sheets` names '{pattern}', but there is no such sheet.", suggest(pattern, names))
        chosen |= found
    if others := [name for name in names if name not in chosen]:
        source.note(f"Sheets skipped: {', '.join(others)}.")
    return [name for name in names if name in chosen]


def _grid(sheet: CalamineSheet, hidden: Hidden, timed: list[tuple[int, int]], source: Source) -> Grid:
    rows: list[list[Any]] = sheet.to_python(skip_empty_area=False)
    check_width(source, len(rows[0]) if rows else 0)
    for row_index, column in timed:
        if type(day := _reach(rows, row_index, column)[column]) is date:
            rows[row_index][column] = datetime.combine(day, time())
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or []:
        # A date or a tag that is merged over several rows applies to each of them. A merged value is only one reading.
        if left == right and top < len(rows) and left < len(rows[top]) and not isinstance(rows[top][left], float | int):
            for row in rows[top + 1 : bottom + 1]:
                row[left] = rows[top][left]
    for (row_index, column), text in hidden.errors.items():
        _reach(rows, row_index, column)[column] = text
    for row_index, column in hidden.percents:
        if type(value := _reach(rows, row_index, column)[column]) in (float, int):
            rows[row_index][column] = f"{_text(float(f'{value * 100:.15g}'))}%"
    for row_index, column in hidden.uncalculated:
        _reach(rows, row_index, column)[column] = 0.0
    width = max(map(len, rows), default=0)
    for row in rows:
        row += [""] * (width - len(row))
    # The header gets a block of its own, so that the columns under it can stay numbers.
    cuts = [0, *range(limits.HEAD_ROWS * 2, len(rows), 200_000), len(rows)]
    blocks = [
        Block(np.arange(start + 1, stop + 1), [_column(cells) for cells in zip(*rows[start:stop], strict=True)])
        for start, stop in pairwise(cuts)
    ]
    uncalculated = tuple(sorted((row_index + 1, column) for row_index, column in hidden.uncalculated))
    return Grid(source, lambda: iter(blocks), "", hidden.from_1904, uncalculated)


def _reach(rows: list[list[Any]], row: int, column: int) -> list[Any]:
    rows += [[] for _ in range(row + 1 - len(rows))]
    rows[row] += [""] * (column + 1 - len(rows[row]))
    return rows[row]


def _column(cells: Sequence[object]) -> pa.Array:
    if set(map(type, cells)) == {float}:
        return arrays.wrap(np.array(cells, np.float64))
    return arrays.strings([cell if type(cell) is str else _text(cell) for cell in cells])


def _text(cell: object) -> str:
    if type(cell) is float:
        text = repr(cell).removesuffix(".0")
        # A fourth decimal keeps 1.234 from being read as text with a thousands separator.
        return f"{text}0" if text[-4:-3] == "." else text
    if isinstance(cell, date) and (cell.year <= 1900 or f"{cell:%Y%m%d}" == "19040102"):
        # A spreadsheet stores a time of day of 24:00 or later as a date at the start of its calendar.
        clock = cell.time() if isinstance(cell, datetime) else time()
        cell = timedelta(days=1, hours=clock.hour, minutes=clock.minute, seconds=clock.second)
    if isinstance(cell, datetime):
        # A serial is often a fraction of a second away from the time that it means.
        if cell.microsecond and not 1000 < cell.microsecond < 999_000:
            cell = (cell + timedelta(milliseconds=500)).replace(microsecond=0)
        return cell.isoformat(" ")
    if isinstance(cell, timedelta):
        seconds = round(cell.total_seconds())
        return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
    return str(cell)
