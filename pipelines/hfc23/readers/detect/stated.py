"""Follow the parts of a plan that `sources` states. Only the rest is guessed."""

import re
from collections import Counter
from dataclasses import replace
from itertools import product

from hfc23.readers import arrays, words
from hfc23.readers.apply.rows import SAMPLE_ROWS
from hfc23.readers.cells.names import is_unit, split_unit
from hfc23.readers.cells.stamps import by_format, read_stamps
from hfc23.readers.detect.header import Header, find_header, has_number, time_columns
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.times.columns import stated_clock, with_zone
from hfc23.readers.detect.values.quality import quality_columns
from hfc23.readers.grid import Line
from hfc23.readers.options import DATE_PARTS, Columns, StatedSeries
from hfc23.readers.plan import Series
from hfc23.readers.source import Source, shown

# Dates of six or eight digits, and the times of day that may follow them.
_RUN_TOGETHER = {"ymd": ("%y%m%d",), "dmy": ("%d%m%y", "%d%m%Y"), "mdy": ("%m%d%y", "%m%d%Y")}
_OF_DAY = ("", " %H%M", " %H%M%S", " %H:%M", " %H:%M:%S", "%H%M", "%H%M%S", "T%H%M%S", "_%H%M%S")


def header_of(lines: list[Line], source: Source, is_first: bool) -> Header | None:
    """Find a table's header. The row numbers in `sources` apply only to the file's first table."""
    header = _header(lines, source, source.options.time_format, is_first)
    if source.options.time_format or source.before("0.3"):
        return header
    if header and header.headings and (columns := time_columns(header.headings, source)):
        cells = header.cells(columns[0])
        if (
            cells
            and all(re.fullmatch(r"\d{8,}", cell) for cell in cells)
            and not read_stamps(arrays.strings(cells)).known.any()
        ):
            header = replace(header, below=[*header.below, *header.sample], sample=[])
    # One or two Unix times may look like such dates by chance.
    is_open = not (header and 0 < len(header.sample) < 3)
    form = run_together(lines, source, source.options.date_order) if is_open else None
    return _header(lines, source, form, is_first) if form else header


def run_together(lines: list[Line], source: Source, order: str | None) -> str | None:
    """Return the format of dates such as 240715 in a time column, given their order. None if no format fits."""
    if order not in _RUN_TOGETHER:
        return None
    for index, line in enumerate(lines):
        for column in time_columns(line, source):
            cells = [cell for below in lines[index + 1 :] if re.match(r"(?!20\d{8}$)\d{6}", cell := below.cell(column))]
            for form in map("".join, product(_RUN_TOGETHER[order], _OF_DAY)) if cells else ():
                width = len(re.sub("%[a-zA-X]", "..", form).replace("%Y", "...."))
                if all(len(cell) == width and by_format(cell, form) for cell in cells):
                    return form
    return None


def _header(lines: list[Line], source: Source, form: str | None, is_first: bool) -> Header | None:
    options = source.options
    keys = options.series[0] if options.series else options.columns
    lines, formatted = _rewritten(lines, source, keys, form) if form else (lines, frozenset())
    rows = (options.names_row, options.units_row, options.first_row) if is_first else (None, None, None)
    is_stated = any(rows) or options.series or keys.of_time().keys() & {*DATE_PARTS, "hour"}
    header = _stated_header(lines, source, keys, *rows) if is_stated else find_header(lines, source)
    return header and replace(header, time_format=form, formatted=formatted)


def _rewritten(lines: list[Line], source: Source, keys: Columns, form: str) -> tuple[list[Line], frozenset[int]]:
    """Rewrite the times as ISO 8601, so that all the guesses recognise them.

    Only the time columns are rewritten, because other columns may fit the format by chance.
    """

    def time_in(line: Line, column: int) -> str:
        cell = line.cell(column)
        whole = (
            next(filter(None, (by_format(f"{cell} {other}", form) for other in line.cells)), "") if keys.date else ""
        )
        return cell and (by_format(cell, form) or whole[:10])

    def is_stated(line: Line, column: int) -> bool:
        names = [one.date or one.time for one in (keys, *source.options.series)]
        return any(
            name == column + 1 or words.fold(str(name)) == words.fold(line.cell(column)) for name in names if name
        )

    width = range(max((len(line.cells) for line in lines), default=0))
    fitting = [column for column in width if any(time_in(line, column) for line in lines[-60:])]
    stated = [column for column in fitting if any(is_stated(line, column) for line in lines)]
    headed = [column for column in fitting if any(words.role(line.cell(column)) == "time" for line in lines)]
    columns = stated or headed or fitting
    # If the format is only digits, the time of day in the next column or a value may fit it too. So take only the first
    # column.
    columns = columns[:1] if not stated and re.fullmatch("(%.)+", form) else columns
    rewritten = [
        Line(line.row, tuple((at in columns and time_in(line, at)) or cell for at, cell in enumerate(line.cells)))
        for line in lines
    ]
    return rewritten, frozenset(columns)


def _stated_header(
    lines: list[Line], source: Source, keys: Columns, names_row: int | None, units_row: int | None, first: int | None
) -> Header | None:
    by_row = {line.row: line for line in lines}
    for key, row in (("names_row", names_row), ("units_row", units_row)):
        if row and row not in by_row:
            raise source.refuse(
                f"`{key}` is {row}, but that row is empty.", "Give the row number that an editor shows.", row
            )
    named = {words.fold(column) for column in keys.of_time().values() if isinstance(column, str)}
    before = [line for line in lines if line.row != units_row and (first is None or line.row < first)]
    headings = by_row[names_row] if names_row else None
    headings = headings or next((line for line in before if named and named <= set(map(words.fold, line.cells))), None)
    start = first or max(headings.row if headings else -1, units_row or -1) + 1
    rest = [line for line in lines if line.row >= start]
    guessed = find_header([*([headings] if headings else before if first else []), *rest], source)
    if guessed and guessed.sample and guessed.sample[0].row >= start:
        sample = guessed.sample
    else:
        places = [column - 1 for column in keys.of_time().values() if isinstance(column, int)]
        places += [at for at, cell in enumerate(headings.cells if headings else ()) if words.fold(cell) in named]
        timed = (line for line in rest if re.search(r"\d", "".join(map(line.cell, places or [0]))))
        sample = [line for line in timed if has_number(line) and not words.is_summary(line.cells[0])][:SAMPLE_ROWS]
    header = [line for line in lines if not sample or line.row < sample[0].row]
    if headings is None:
        wordy = [line for line in header if line.row != units_row and not has_number(line) and any(line.cells[1:])]
        headings = guessed.headings if guessed and guessed.headings in header else next(reversed(wordy), None)
    above = [line for line in header if headings and line.row < headings.row]
    below = [line for line in header if line not in above and line != headings]
    return Header(source, above, headings, below, sample, (), bool(names_row), by_row.get(units_row or -1))


def stated_series(header: Header, names: TagNames) -> list[Series]:
    found = [_series(header, keys, names) for keys in header.source.options.series]
    counts = Counter((one.tag, one.clock, one.point_column) for one in found if one.tag_column is None)
    if twice := [tag for (tag, _, _), count in counts.items() if count > 1]:
        raise header.refuse(f"Two entries of `series` are both {shown(twice[0])}.", "Give each a `name` of its own.")
    declared = header.source.tags
    if any(one.tag in declared for one in found):
        return [
            replace(one, spare=one.tag not in declared and one.tag_column is one.point_column is None) for one in found
        ]
    return found


def _series(header: Header, keys: StatedSeries, names: TagNames) -> Series:
    value, *further = map(header.find, keys.value)
    tag, point, unit = (None if column is None else header.find(column) for column in (keys.tag, keys.point, keys.unit))
    all_keys = {words.key(header.heading(column)) for column in range(header.width)}
    qualities = quality_columns(list(map(header.find, keys.quality)), header.heading, all_keys)
    if keys.schemes:
        qualities = [replace(one, scheme=scheme) for one, scheme in zip(qualities, keys.schemes, strict=True)]
    series = Series(with_zone(header, stated_clock(header, keys)), value, "", tag, tuple(qualities), unit)
    heading = header.heading(value)
    units = [split_unit(heading)[1], *(line.cell(value) for line in header.below)]
    series = replace(series, point_column=point, further_values=tuple(further), unit=next(filter(is_unit, units), ""))
    if tag is not None:
        return series
    if not (name := keys.name or heading):
        raise header.refuse(f"No tag is named for column {value + 1}.", "Give its series a `name`.")
    if point is not None:
        return replace(series, tag=split_unit(name)[0])
    is_declared = name in header.source.tags
    return replace(
        series, tag=name if is_declared else names.resolve(name, header.headings.row if header.headings else 0)
    )
