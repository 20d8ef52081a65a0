"""Read the records: the small tables that a site keeps by hand in records/."""

from collections.abc import Callable, Collection, Iterator
from datetime import datetime, time, timedelta
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any, NamedTuple

from hfc23.base import units
from hfc23.errors import InputError, Problem
from hfc23.readers import words
from hfc23.readers.options import READER_OF_REVISION, READER_VERSION, is_litter
from hfc23.readers.plan import Plan
from hfc23.readers.records.cells import Cells, Fault
from hfc23.readers.records.table import RecordTable, near_miss, read_record_table
from hfc23.readers.source import Source, shown

# The rows of each record. Arrow tables would import pandas, which takes a quarter of the time of a run with no changes.
Records = dict[str, list[dict[str, Any]]]


class _Column(NamedTuple):
    read: Callable[[Cells, str], Any]
    # `present`: the file must have this column. `filled`: every row must have a value in it.
    present: bool = True
    filled: bool = True
    # The column is in a new site's empty record, and every loaded row has its key.
    offered: bool = True

    def optional(self) -> "_Column":
        return self._replace(present=False, filled=False)


_NAME = _Column(Cells.name)
_TEXT = _Column(Cells.text)
_DATE = _Column(Cells.date)
_MASS = _Column(Cells.mass)
_MEASURE = _Column(Cells.measure)

_ACTIONS = {
    "multiply": ("multiply", "乘", "乘以", "умножить"),
    "add": ("add", "加", "加上", "прибавить"),
    "invalid": ("invalid", "无效", "недействительно"),
}


def _action(_: Cells, cell: str) -> str:
    for action, spellings in _ACTIONS.items():
        if words.key(cell) in map(words.key, spellings):
            return action
    raise Fault("is not an action", "Write multiply, add or invalid.")


def _plain_number(cells: Cells, cell: str) -> float:
    """Read a number, but refuse a percentage: 7% could mean a factor of 0.07, 0.93 or 1.07."""
    if any(sign in words.plain(cell) for sign in "%<≤"):
        remedy = "Write the factor, such as 0.9346 for a meter that read 7% high, or the number to add."
        raise Fault("is not a plain number", remedy)
    return cells.measure(cell)


def _count(cells: Cells, cell: str) -> float:
    if "%" in words.plain(cell) or (value := cells.measure(cell)) < 0 or not value.is_integer():
        raise Fault("is not a count", "Give a whole number, zero or more.")
    return value


def _leak_rate(cells: Cells, cell: str) -> float:
    if "%" in words.plain(cell) or (value := cells.measure(cell)) < 0:
        raise Fault("is not a leak rate", "Give the leak rate of one component in kg/h, zero or more.")
    return value


def _share(cells: Cells, cell: str) -> float:
    value, whole = cells.measure(cell), 100 if "%" in words.plain(cell) else 1
    if not 0 <= value <= whole:
        remedy = f"If it is a percentage, write {value:g}%." if 1 < value <= 100 else "Write it like 50% or 0.5."
        raise Fault("is not a share from 0 to 100%", remedy)
    return value / whole


_FRACTIONS = (Cells.rate, Cells.error, _share)
_RECORDS = {
    "history": {
        "line": _NAME,
        "year": _Column(Cells.year),
        "hcfc22_t": _MASS.optional(),
        "cfc11_t": _MASS.optional(),
        "cfc12_t": _MASS.optional(),
        "hfc23_t": _MASS.optional(),
        "waste_rate": _Column(Cells.rate).optional(),
        "hf_feed_t": _MASS.optional(),
        "chloroform_feed_t": _MASS.optional(),
    },
    "analyses": {"line": _NAME, "date": _DATE, "waste_rate": _Column(Cells.rate)},
    "calibrations": {
        "tag": _NAME,
        "date": _DATE,
        "error": _Column(Cells.error).optional(),
        "certificate": _TEXT.optional(),
    },
    "zero_checks": {"tag": _NAME, "date": _DATE, "stable": _Column(Cells.flag)},
    "sales": {
        "date": _DATE,
        "substance": _Column(Cells.substance),
        "tonnes": _MASS,
        "purpose": _Column(Cells.use, offered=False).optional(),
    },
    "transfers": {
        "date": _DATE,
        "tonnes": _MASS,
        "purpose": _Column(Cells.purpose),
        "party": _TEXT.optional(),
        "destroyed_on": _DATE.optional(),
        "substance": _Column(Cells.substance, offered=False).optional(),
    },
    "stops": {"subject": _NAME, "start": _Column(Cells.moment), "end": _Column(Cells.moment), "reason": _TEXT},
    "leaks": {
        "date": _DATE,
        "line": _NAME,
        "component": _TEXT,
        "count": _Column(_count),
        "kg_per_h": _Column(_leak_rate),
        "concentration": _Column(_share),
        "basis": _TEXT,
        "before_meters": _Column(Cells.flag).optional(),
    },
    "releases": {"date": _DATE, "line": _NAME, "tonnes": _MASS, "cause": _TEXT},
    "effluents": {
        "date": _DATE,
        "parameter": _TEXT,
        "value": _MEASURE,
        "unit": _TEXT._replace(filled=False),
        "limit": _Column(Cells.limit, filled=False),
    },
    "waivers": {
        "rule": _Column(Cells.rule),
        "subject": _NAME,
        "start": _DATE,
        "end": _DATE,
        "reason": _TEXT,
        "approved_by": _TEXT,
    },
    "adjustments": {
        "tag": _NAME,
        "start": _Column(Cells.moment),
        "end": _Column(Cells.moment),
        "action": _Column(_action),
        "value": _Column(_plain_number).optional(),
        "reason": _TEXT,
        "approved_by": _TEXT,
    },
    "actions": {
        "date": _DATE,
        "duty": _NAME.optional(),
        "subject": _NAME.optional(),
        "done_by": _NAME,
        "description": _TEXT,
        "reference": _TEXT.optional(),
        "explains": _Column(Cells.rule).optional(),
        "start": _DATE.optional(),
        "end": _DATE.optional(),
    },
}
HEADERS = {record: [name for name, one in columns.items() if one.offered] for record, columns in _RECORDS.items()}
# A bundle of an earlier revision is recomputed only from the records which that revision read. Others are ignored.
_READ_BY_REVISION = {
    1: ("history", "calibrations", "zero_checks", "sales", "effluents", "waivers"),
    2: ("history", "calibrations", "zero_checks", "sales", "effluents", "waivers", "stops", "transfers"),
}

# These are SQL keywords.
_RENAMED = {"start": "start_date", "end": "end_date", "limit": "limit_value"}
_READABLE = (".csv", ".xlsx", ".xls", ".tsv")
# Anything else, such as a scanned certificate, may be kept beside the records under any name.
_TABULAR = (*_READABLE, ".txt", ".xlsm", ".xlsb", ".ods", ".json", ".parquet", ".gz", ".zip", ".numbers", "")
_NOTHING = {"", "-", "--", "n/a", "na"}


def load_records(folder: Path, lines: Collection[str] = (), revision: int | None = None) -> Records:
    """Load every record. A record that the site does not keep is empty. One InputError lists all the faults.

    `lines` are the production lines' names, so that a line called Total is not taken for a row of sums.
    """
    problems: list[Problem] = []
    paths = _find(folder, _READ_BY_REVISION.get(revision or 0, _RECORDS), problems)
    tables = {}
    for record, columns in _RECORDS.items():
        rows: list[dict[str, Any]] = []
        if path := paths.get(record):
            try:
                rows = _load(path, columns, lines, problems, READER_OF_REVISION.get(revision or 0, READER_VERSION))
            except InputError as error:
                problems += error.problems
            except OSError as error:
                problems.append(
                    Problem(
                        f"records/{path.name}",
                        f"It cannot be read: {error.strerror}.",
                        "Check the file and its permissions.",
                    )
                )
        rows = [_expanded(record, row) for row in rows]
        problems += _contradictions(record, rows)
        tables[record] = rows
    if problems:
        raise InputError(*problems)
    return tables


def _find(folder: Path, records: Collection[str], problems: list[Problem]) -> dict[str, Path]:
    found: dict[str, Path] = {}
    for path in sorted(folder.iterdir()) if folder.is_dir() else []:
        suffix, file = path.suffix.lower(), f"records/{path.name}"
        if path.is_dir() or is_litter(path.name) or not (record := near_miss(path.stem, records)):
            continue
        if words.key(path.stem) == words.key(record) and suffix in _READABLE:
            if found.setdefault(record, path) != path:
                problems.append(
                    Problem(
                        file, f"records/{found[record].name} is another file for the same record.", "Keep only one."
                    )
                )
        elif record not in _READ_BY_REVISION[2] and not _is_misspelling(path.stem, record):
            # Earlier releases allowed a file such as transactions.csv here, and those sites must keep working.
            continue
        elif suffix in _TABULAR or near_miss(suffix, _READABLE) or suffix == ".cvs":
            remedy = f"Name it {record}.csv or {record}.xlsx, or move it out of records/."
            problems.append(Problem(file, "This is not the name of a record, so it would not be read.", remedy))
    return found


def _is_misspelling(name: str, record: str) -> bool:
    return SequenceMatcher(None, words.key(name), words.key(record)).ratio() >= 0.9


def _load(
    path: Path, columns: dict[str, _Column], lines: Collection[str], problems: list[Problem], reader_version: int
) -> list[dict[str, Any]]:
    source = Source(path.name, "records", plan=Plan(reader_version))
    required = [name for name, one in columns.items() if one.present]
    table = read_record_table(path, source, list(columns), required, lines)
    problems += table.problems
    percents = _check_units(table, columns, source)

    def cells_for(*reads: object) -> list[str]:
        return [cell for row in table.rows.values() for name, cell in row.items() if columns[name].read in reads]

    numbers = cells_for(_plain_number, Cells.mass, Cells.measure, Cells.limit, _leak_rate, _count, *_FRACTIONS)
    reader, rows = Cells(cells_for(Cells.date, Cells.moment), numbers, table.separator), []
    empty: dict[str, Any] = {_RENAMED.get(name, name): None for name, column in columns.items() if column.offered}
    for number, cells in table.rows.items():
        row = empty | {"source_file": source.file, "source_row": number}
        faults = []
        for name, cell in cells.items():
            if words.fold(cell) in _NOTHING:
                if columns[name].filled:
                    faults.append((f"'{name}' is empty.", "Fill it in."))
                continue
            written = f"{cell}%" if name in percents and not words.plain(cell).endswith("%") else cell
            try:
                row[_RENAMED.get(name, name)] = columns[name].read(reader, written)
            except Fault as fault:
                faults.append((f"{shown(cell)} under '{name}' {fault.args[0]}.", fault.args[1]))
        problems += [Problem(source.file, cause, remedy, number) for cause, remedy in faults]
        if not faults:
            rows.append(row)
    return rows


def _check_units(table: RecordTable, columns: dict[str, _Column], source: Source) -> set[str]:
    """Check the units in the headings, and return the columns that are in per cent."""
    percents = set()
    allowed: tuple[str, ...]
    for name, (row, unit) in table.units.items():
        spelling = words.fold(unit).strip("()[]")
        if columns[name].read in _FRACTIONS:
            expected, allowed = "a fraction or in %", ("%", "fraction", "t/t", "kg/kg", "-")
            if units.canonical(unit) == "%":
                percents.add(name)
                continue
        elif columns[name].read == Cells.mass:
            expected, allowed = "in tonnes", ("t", "t/a", "t/y", "t/yr", "t/year")
        elif columns[name].read == _plain_number:
            expected, allowed = "a factor, or in its tag's own unit", ("-",)
        elif columns[name].read == _leak_rate:
            expected, allowed = "in kg/h", ("kg/h",)
        else:
            continue
        if spelling not in allowed and units.canonical(unit) not in allowed:
            raise source.refuse(f"'{name}' is given in {shown(unit)}, but must be {expected}.", "Convert it.", row)
    return percents


def _expanded(record: str, row: dict[str, Any]) -> dict[str, Any]:
    """Expand the cells that fill more than one column, such as a limit that is a range."""
    if record == "effluents":
        lowest, row["limit_value"] = row["limit_value"] or (None, None)
        row |= {} if lowest is None else {"lower_limit": lowest}
    if "start" in _RECORDS[record] and _RECORDS[record]["start"].read == Cells.moment:
        # A date includes its whole day, and a time is exact.
        for edge, days in (("start", 0), ("end", 1)):
            given = row.pop(f"{edge}_date")
            is_exact = isinstance(given, datetime)
            row[f"{edge}_time"] = given if is_exact else datetime.combine(given + timedelta(days), time())
    return row


def _adjustment_faults(row: dict[str, Any]) -> Iterator[tuple[str, str]]:
    if row["end_time"] <= row["start_time"]:
        yield "The adjustment does not end after it starts.", "Give as `end` the first moment that is not adjusted."
    if row["action"] == "invalid" and row["value"] is not None:
        yield "`invalid` takes no value.", "Leave 'value' empty, or choose another action."
    elif row["action"] != "invalid" and row["value"] is None:
        yield f"`{row['action']}` needs a value.", "Fill in 'value'."
    elif row["action"] == "multiply" and row["value"] < 0:
        yield "The factor is negative.", "Write 0.9346 for a meter that read 7% high."


def _faults_without_output(row: dict[str, Any]) -> Iterator[tuple[str, str]]:
    """Check a row of history that has no output. It is valid if it gives the HFC-23 or the waste rate, and no feed."""
    if row["hf_feed_t"] or row["chloroform_feed_t"]:
        yield "'hcfc22_t' is empty, but the feed is given.", "Give the output that was made from this feed."
    elif row["waste_rate"] is None and row["hfc23_t"] is None:
        yield "'hcfc22_t' is empty, and so is the waste rate.", "Give one of them. Write 0 if there was no output."


def _contradictions(record: str, rows: list[dict[str, Any]]) -> Iterator[Problem]:
    seen: dict[tuple[str, int], int] = {}
    for row in rows:
        file, number = row["source_file"], row["source_row"]
        if record == "history" and (first := seen.setdefault((words.fold(row["line"]), row["year"]), number)) != number:
            yield Problem(file, f"Row {first} already gives {row['line']} in {row['year']}.", "Keep one row.", number)
        if record == "history" and row["hcfc22_t"] is None:
            yield from (Problem(file, *fault, number) for fault in _faults_without_output(row))
        if record == "waivers" and row["end_date"] < row["start_date"]:
            yield Problem(file, "The waiver ends before it starts.", "Correct the dates.", number)
        if record == "stops" and row["end_time"] <= row["start_time"]:
            yield Problem(file, "The stop does not end after it starts.", "Correct its start or its end.", number)
        if record == "actions" and row["start_date"] and (row["end_date"] or row["start_date"]) < row["start_date"]:
            yield Problem(file, "`end` is before `start`.", "Correct the dates.", number)
        if record == "adjustments":
            yield from (Problem(file, *fault, number) for fault in _adjustment_faults(row))
        if record == "transfers" and (row["destroyed_on"] or row["date"]) < row["date"]:
            yield Problem(file, "The gas is destroyed before it is shipped.", "Correct the dates.", number)
