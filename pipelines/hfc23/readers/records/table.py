"""Read a table that is kept by hand into cells under known column names."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from pathlib import Path

from hfc23.base import units
from hfc23.errors import InputError, Problem
from hfc23.readers import limits, words
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.layout import outline
from hfc23.readers.detect.values.quality import yes_or_no
from hfc23.readers.formats import text
from hfc23.readers.formats.delimited import delimited_grid
from hfc23.readers.formats.forms import form_of
from hfc23.readers.grid import Grid, Line
from hfc23.readers.source import Source, shown


@dataclass(frozen=True)
class RecordTable:
    separator: str
    # For each row number, the cell under each column that the file has.
    rows: dict[int, dict[str, str]]
    # Units written in or under the headings, with their row.
    units: dict[str, tuple[int, str]]
    problems: list[Problem]
    # Each heading as it is written, with the column that it names. One that names no column has "".
    headings: list[tuple[str, str]] = field(default_factory=list)


def near_miss(name: str, valid: Collection[str]) -> str | None:
    """Return the valid name that this one was probably meant to be, or None."""
    key = words.key(name)[:100]

    def likeness(choice: str) -> float:
        other = words.key(choice)
        within = (len(other) > 4 and other.removesuffix("s") in key) or (len(key) > 3 and other.startswith(key))
        return max(SequenceMatcher(None, key, other).ratio(), 0.75 * within)

    nearest = max(valid, key=likeness)
    return nearest if likeness(nearest) >= 0.75 else None


def read_record_table(
    path: Path, source: Source, columns: list[str], required: list[str], line_names: Collection[str]
) -> RecordTable:
    if path.stat().st_size > limits.RECORD_BYTES:
        raise source.refuse(f"The file is over the limit of {limits.RECORD_BYTES // limits.MB} MB.", "Shorten it.")
    by_key = {words.key(column): column for column in columns}

    def named(cell: str) -> str | None:
        return by_key.get(words.key(cell)) or by_key.get(words.key(words.bracketed(cell)[0]))

    form = form_of(path)
    if form == "workbook":
        from hfc23.readers.formats.workbook import workbook_grids

        grids = workbook_grids(path, source)
    elif form == "text":
        # The lines' names help to detect the code page.
        grids = [
            delimited_grid(path, replace(source, tags=dict.fromkeys(line_names, "")), lambda cell: bool(named(cell)))
        ]
    else:
        raise source.refuse("This is neither CSV nor a workbook.", source.not_an_export())

    tables = []
    for grid in grids:
        lines = [line for block in grid.blocks() for line in block.lines() if any(line.cells)]
        counts = [len({named(cell) for cell in line.cells} - {None}) for line in lines[: limits.HEAD_ROWS]]
        if max(counts, default=0) >= 2:
            tables.append((grid, lines, counts.index(max(counts))))
    if not tables:
        raise source.refuse("No row of headings was found.", f"Begin the table with: {', '.join(columns)}.")
    if len(tables) > 1:
        sheets = " and ".join(shown(grid.source.part) for grid, _, _ in tables)
        raise source.refuse(f"The sheets {sheets} each contain such a table.", "Keep all the rows on one sheet.")

    grid, lines, start = tables[0]
    headings = lines[start]
    places = [(name, index) for index, cell in enumerate(headings.cells) if (name := named(cell))]
    _check_headings(headings, places, columns, required, source)
    table = RecordTable(grid.separator, {}, {}, [], [(cell, named(cell) or "") for cell in headings.cells])
    for name, index in places:
        unit = words.bracketed(headings.cells[index])[1] or "%" * ("%" in words.plain(headings.cells[index]))
        if unit:
            table.units[name] = headings.row, unit
    for line in lines[:start]:
        if sum(bool(parse_number(cell) or kind_of(cell)) for cell in line.cells) > 1 and all(
            line.cell(index) for name, index in places if name in required
        ):
            table.problems.append(
                Problem(source.file, "This row is above the headings.", "Move it below them.", line.row)
            )
    header = {outline(line.cells) for line in lines[: start + 1]}
    for line in lines[start + 1 :]:
        if outline(line.cells) not in header and not _is_summary(line, places, line_names):
            _add(table, line, headings, places, source)
    if form == "text":
        _check_encoding(path, table, line_names, source)
    _check_workbook(grid, table, headings, places)
    return table


def _check_encoding(path: Path, table: RecordTable, line_names: Collection[str], source: Source) -> None:
    """Refuse a record whose encoding is uncertain, since a record has no option to state it.

    A cell that was understood was decoded correctly, so only free text is checked.
    """
    free = (
        (row, cell)
        for row, cells in table.rows.items()
        for cell in cells.values()
        if not (cell.isascii() or cell in line_names or parse_number(cell) or kind_of(cell)) and yes_or_no(cell) is None
    )
    if (first := next(free, None)) and not text.marked_encoding(data := path.read_bytes()):
        encoding = text.guess_encoding(data, line_names)
        if not text.is_certain(data, encoding, line_names):
            raise text.in_doubt(source.file, first[1][:60], encoding, first[0])


def _check_workbook(grid: Grid, table: RecordTable, headings: Line, places: list[tuple[str, int]]) -> None:
    for row, column in grid.uncalculated:
        if row == headings.row or (row in table.rows and column in dict(places).values()):
            raise grid.never_calculated(row)
    for row, cells in table.rows.items() if grid.from_1904 else ():
        for name, cell in cells.items():
            if re.fullmatch(r"[3-6]\d{4}(\.\d+)?", cell) and re.search("date|start|end|from|until", name):
                cause = f"The workbook counts its days from 1904, and {shown(cell)} is not formatted as a date."
                raise grid.source.refuse(cause, "Format the cell as a date.", row)


def _check_headings(
    headings: Line, places: list[tuple[str, int]], columns: list[str], required: list[str], source: Source
) -> None:
    names, faults = [name for name, _ in places], []
    for name in dict.fromkeys(names):
        if names.count(name) > 1:
            faults.append((f"There are two columns '{name}'.", "Keep one."))
    absent = [column for column in columns if column not in names]
    for index, cell in enumerate(headings.cells):
        if cell and index not in dict(places).values() and (meant := near_miss(cell, columns)) in absent:
            absent.remove(meant)
            remedy = f"Rename it '{meant}'. If it is something else, give it a name that is less similar."
            faults.append((f"{shown(cell)} is not a column of this table, and would be ignored.", remedy))
    for column in absent:
        if column in required:
            faults.append((f"The column '{column}' is missing.", f"The table needs: {', '.join(required)}."))
    if faults:
        raise InputError(*(Problem(source.file, cause, remedy, headings.row) for cause, remedy in faults))


def _is_dated(line: Line, places: list[tuple[str, int]]) -> bool:
    has_year = any(name == "year" and re.fullmatch(r"\d{4}", line.cell(index)) for name, index in places)
    return has_year or any(kind_of(cell) in ("date", "stamp") for cell in line.cells if cell)


def _is_summary(line: Line, places: list[tuple[str, int]], line_names: Collection[str]) -> bool:
    label = next((cell for cell in line.cells if cell and not parse_number(cell)), None)
    if label is None or not words.is_summary(label):
        return False
    is_year_total = any(name == "line" and line.cell(index) == label for name, index in places)
    return not _is_dated(line, places) or (is_year_total and words.fold(label) not in map(words.fold, line_names))


def _add(table: RecordTable, line: Line, headings: Line, places: list[tuple[str, int]], source: Source) -> None:
    cells = {name: line.cell(index) for name, index in places}
    filled = [cell for cell in line.cells if cell]
    if len(filled) == 1 and re.match(r"[#`]|[^\W\d]+:? [^,;\t|]*$", filled[0]):
        return
    is_units = any(units.canonical(cell) for cell in filled) or all(cell[0] in "([-" for cell in filled)
    if not table.rows and is_units and not any(map(parse_number, filled)) and not _is_dated(line, places):
        table.units.update({name: (line.row, cell) for name, cell in cells.items() if cell.strip("-")})
        return
    for index, cell in enumerate(line.cells):
        is_beyond = index > places[0][1] and not headings.cell(index)
        if cell and is_beyond and (table.separator == "," or parse_number(cell)):
            cause = f"Column {index + 1} contains {shown(cell)}, but has no heading."
            remedy = "Give it a heading. If a cell has a comma in it, put that cell in quotes."
            table.problems.append(Problem(source.file, cause, remedy, line.row))
            return
    table.rows[line.row] = cells
