"""Find a table's layout from its header: long if a column names the tags, and otherwise wide or paired."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.cells.names import split_unit, title_unit
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.detect.columns.long import long_series, tag_columns
from hfc23.readers.detect.columns.roles import Roles, as_measured, column_roles
from hfc23.readers.detect.columns.wide import wide_series
from hfc23.readers.detect.first_release import series_of_0_1
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.layout import Layout, Side, outline
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.stated import stated_series
from hfc23.readers.detect.times.columns import find_clocks
from hfc23.readers.grid import Line
from hfc23.readers.plan import Series
from hfc23.readers.source import listed


def find_layout(header: Header, names: TagNames) -> Layout:
    source = header.source
    if source.options.series or source.before("0.2"):
        series, titled = (
            (stated_series(header, names), False) if source.options.series else series_of_0_1(header, names)
        )
        used = {column for one in series for column in one.columns}
        _note_passed(header, {column for column in range(header.width) if header.cells(column)} - used)
        return _layout(header, series, set(range(header.width)), titled, ())
    ignored = {header.find(column) for column in source.options.columns.ignore}
    clocks, timely = find_clocks(header, ignored)
    taken = ignored | timely | {column for clock in clocks for column in clock.columns}
    roles = column_roles(header, [column for column in range(header.width) if column not in taken], names)
    point = _point_column(header, roles, names)
    if point is not None:
        roles[point] = "point"

    if tags := tag_columns(header, roles, names, clocks):
        series, titled = [replace(one, point_column=point) for one in long_series(header, roles, tags, clocks)], False
    else:
        roles = as_measured(header, roles)
        series, titled = wide_series(header, roles, clocks, names)

    used = {column for one in series for column in one.columns}
    headed = {column for column in range(header.width) if header.heading(column)}
    _note_passed(header, (headed - used) | ignored)
    # pandas writes row numbers in a first column that has no name.
    leading = set(range(min(used | taken | headed))) if header.headings else set(range(header.width))
    sides = _sides(header, roles, series, (headed | {c for c in leading if not header.is_numeric(c)}) - used)
    _check_scheme(header, series, sides)
    return _layout(header, series, used | taken | headed | leading, titled, sides)


def _note_passed(header: Header, columns: set[int]) -> None:
    if columns:
        header.source.note(f"Columns ignored: {', '.join(map(header.label, sorted(columns)))}.")


def _layout(header: Header, series: list[Series], claimed: set[int], titled: bool, sides: tuple[Side, ...]) -> Layout:
    sharing, finished = Counter(one.qualities for one in series), []
    for one in series:
        is_own = bool(one.qualities) and sharing[one.qualities] == 1 and one.tag_column is one.point_column is None
        if header.units:
            one = replace(one, unit=header.units.cell(one.value) or one.unit)
        finished.append(replace(_with_title_unit(header, one), has_own_quality=is_own))
    repeated = frozenset(outline(line.cells) for line in header.lines)

    def count(line: Line, is_meant: Callable[[str], object]) -> int:
        return sum(bool(is_meant(cell)) for one in series if (cell := line.cell(one.value)))

    tags = {words.fold(one.tag) for one in series}
    names = max(header.band, key=lambda line: count(line, lambda cell: words.fold(cell) in tags), default=None)
    others = (line for line in header.band if line is not names and 2 * count(line, any_unit) > len(series))
    units_row, is_stated = header.units or next(others, None), bool(header.source.options.series)
    return Layout(tuple(finished), frozenset(claimed), repeated, titled, sides, names, units_row, is_stated)


def _point_column(header: Header, roles: Roles, names: TagNames) -> int | None:
    """Return the column of sample points, if any.

    It is the one that `columns` gives, or one whose cells form declared tags together with headings or other cells.
    """
    given = next((column for column, role in roles.items() if role == "point"), None)
    if given is not None or not header.source.tags or header.source.options.columns.tag is not None:
        return given
    wordy = [
        column for column, role in roles.items() if role in (None, "name", "tag") and not header.has_fractions(column)
    ]
    wordy = [column for column in wordy if words.key_sense(header.heading(column)) or not header.is_numeric(column)]
    headings = (
        [split_unit(header.heading(c))[0] for c in roles if c not in wordy and header.heading(c)] if wordy else []
    )
    for column in wordy:
        pairs = {(cell, heading) for cell in set(header.cells(column)) for heading in headings}
        pairs |= {(line.cell(column), line.cell(other)) for line in header.sample for other in wordy[:8]}
        if any(point and name and names.known(f"{point} {name}") and not names.known(point) for point, name in pairs):
            return column
    return None


def _sides(header: Header, roles: Roles, series: list[Series], unused: set[int]) -> tuple[Side, ...]:
    """Return the columns that give no readings, or may give none. They are checked for effects on the other columns."""
    undeclared = [one for one in series if one.tag_column is None and one.tag not in header.source.tags]
    counting = {one.value for one in undeclared if one.doubtful or _may_be_codes(header, one.value)}
    if len(series) > 1 and not header.source.before("0.3"):
        # Numbered samples may have a `Blank` among them.
        counting |= {one.value for one in undeclared if words.key_sense(header.heading(one.value)) == "sample"}
    return tuple(
        Side(column, header.heading(column), roles[column] == "other")
        for column in sorted(unused | counting)
        if roles.get(column, "declined") != "declined"
    )


def _may_be_codes(header: Header, column: int) -> bool:
    """Return whether a column of whole numbers may be sample points, or a historian's quality codes."""
    heading = header.heading(column)
    if words.is_tag_like(heading) or not (numbers := set(header.integers(column) or ())):
        return False
    return words.key_sense(heading) == "place" or (len(numbers) < 4 and bool(numbers & {100, 192}))


def _check_scheme(header: Header, series: list[Series], sides: tuple[Side, ...]) -> None:
    source = header.source
    if not source.options.quality or any(one.qualities for one in series):
        return
    likely = [side.column for side in sides if not side.is_remark and header.cells(side.column)]
    likely += [one.value for one in series[1:] if one.tag not in source.tags and header.integers(one.value)]
    likely.sort(key=lambda column: not header.integers(column))
    cause = "A quality scheme is given, but no quality column was found."
    cause += f" It may be {listed(map(header.label, likely))}." * bool(likely)
    named = source.columns_setting(quality=(header.heading(likely[0]) or likely[0]) if likely else "HEADING")
    raise header.refuse(cause, f"To name it, {named}. If the file has none, give no scheme for it.")


def _with_title_unit(header: Header, series: Series) -> Series:
    """Apply a title such as `Unit: t/h` to a column that states no unit itself."""
    unit = "" if header.source.before("0.2") else header.title_unit
    cells = [line.cell(series.value) for line in header.band] if unit else []
    if any(units.canonical(cell) or (split_unit(cell)[1] and not title_unit(cell)) for cell in cells):
        return series
    return replace(series, title_unit=unit)
