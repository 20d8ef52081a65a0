"""Tables with a column for each tag: one time column for all, or one for each."""

import re
from dataclasses import replace

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.grid import Line
from hfc23.readers.source import shown
from hfc23.readers.tables.header import Header
from hfc23.readers.tables.layout import Clock, Series
from hfc23.readers.tables.time_columns import choose_clock
from hfc23.readers.times.stamps import kind_of
from hfc23.readers.values.numbers import is_result, parse_number
from hfc23.readers.values.quality import quality_columns
from hfc23.readers.values.tagnames import TagNames, split_unit

_SUFFIX = re.compile(r"(.+?)(?:[\s._:/-]+|\s*[(\[])([^\W\d_]+)[)\]]?|(.+?)(质量|品质|状态|单位|Quality|Status)")


def wide_series(
    header: Header, roles: dict[int, str | None], clocks: list[Clock], names: TagNames
) -> tuple[list[Series], bool]:
    """The series, and whether their tag had to be taken from a title."""
    source = header.source
    mapped = source.options.columns.value is not None
    owners = _owners(header, roles, names)
    first = min(clock.column for clock in clocks)
    values = [
        column
        for column, role in roles.items()
        if (role == "value" or (role is None and not mapped) or _is_declared(header, column, role, names))
        and column not in owners
        and (role or _is_headed(header, column, first) or _stands_alone(header, column, first))
    ]
    if not values:
        row = header.headings.row if header.headings else None
        raise source.refuse("There are times, but no named column of values.", source.not_an_export(), row)
    clock_of = _group(header, clocks, values)
    tag_row = max(header.band, key=lambda line: _merit(header, line, clock_of, names), default=None)

    series, titled = [], False
    for column in values:
        cell = _cell_with_tag(header, tag_row, column, clock_of, names)
        described = not words.is_tag_like(cell) and _title(header, names, known_only=True)
        if len(values) == 1 and not names.known(cell) and (not cell or source.options.tag or described):
            tag, titled = names.of_file(_title(header, names, known_only=bool(cell))), True
        elif cell and tag_row:
            tag = names.resolve(cell, tag_row.row)
        else:
            remedy = source.setting("columns", f"{{ignore: [{column + 1}]}}", f"--column ignore={column + 1}")
            raise source.refuse(f"No tag is named for column {column + 1}.", f"Put one above it, or {remedy}.")
        doubtful = not names.known(tag) and not titled and not any(map(is_result, header.cells(column)))
        series.append(Series(clock_of[column], column, tag, doubtful=doubtful and not words.is_tag_like(tag)))
    _check_distinct(header, series)
    _check_units(header, series, tag_row, names)
    kind = "Paired" if len(set(clock_of.values())) > 1 else "Wide"
    source.note(f"{kind} layout: times in {header.label(series[0].clock.column)}, and a column for each tag.")
    return _with_companions(header, series, roles, owners), titled


def _cell_with_tag(
    header: Header, tag_row: Line | None, column: int, clock_of: dict[int, Clock], names: TagNames
) -> str:
    """From the row of tags or, where that has none for this column, from another header row."""
    lines = [
        line for line in header.band if line is tag_row or (_spans(line) and not _is_title(header, line, clock_of))
    ]
    cells = [
        cell for line in sorted(lines, key=lambda line: line is not tag_row) if (cell := _name(line, column, clock_of))
    ]
    declared = {tag: cell for cell in cells if (tag := names.known(cell))}
    row = header.headings.row if header.headings else None
    if len(declared) > 1:
        cause = f"Column {column + 1} is headed both {' and '.join(map(shown, declared))}."
        raise header.source.refuse(cause, "Correct the headings.", row)
    extreme = next((cell for cell in cells if words.is_extreme(cell)), None)
    if extreme and len(cells) > 1:
        cause = f"Column {column + 1} holds a tag's {shown(extreme)}, not its readings."
        raise header.source.refuse(cause, "Export one column for each tag: its values, averages or totals.", row)
    return next(iter([*declared.values(), *cells]), "")


def _is_title(header: Header, line: Line, clock_of: dict[int, Clock]) -> bool:
    """Above the headings, `Plant, U2` is a title, though it happens to reach the second column."""
    clocks = set(clock_of.values())
    label = line.cell(min(clock.column for clock in clocks)) if len(clocks) == 1 else ""
    return bool(label) and line in header.above and words.role(label) not in ("tag", "name")


def _spans(line: Line) -> bool:
    """A title has one cell, the first; a row about the columns has others."""
    return any(line.cells[1:])


def _is_headed(header: Header, column: int, first_time: int) -> bool:
    """Whether the header has anything over a column, other than the end of a title over an empty one."""
    return any(
        line.cell(column) and not (line in header.above and line.cell(first_time) and not header.cells(column))
        for line in header.band
        if _spans(line)
    )


def _stands_alone(header: Header, column: int, first_time: int) -> bool:
    """The lone column of values under no heading."""
    others = [other for other in range(header.width) if header.cells(other)]
    return others == [first_time, column] and not header.heading(first_time)


def _is_declared(header: Header, column: int, role: str | None, names: TagNames) -> bool:
    return role in ("other", "name") and any(names.known(line.cell(column)) for line in header.band if _spans(line))


def _title(header: Header, names: TagNames, known_only: bool) -> set[str]:
    found = {tag for line in (*header.above, *header.below) for tag in names.in_title(line.cells)}
    return {tag for tag in found if names.known(tag)} if known_only else found


def _owners(header: Header, roles: dict[int, str | None], names: TagNames) -> dict[int, tuple[str, int]]:
    """Columns such as `FT-101 Quality`: what they hold, and for which other column."""
    stems = {}
    for column in roles:
        name = split_unit(header.heading(column))[0]
        stems[words.fold(_without_value_word(name))] = column
    found = {}
    for column in roles:
        heading = words.plain(header.heading(column))
        if names.known(heading) or len(heading) > 200:
            continue
        parts = _SUFFIX.fullmatch(heading)
        first, _, rest = re.sub(r"^([^\W\d_]+)[\s._:-]+", "\\1\0", heading).partition("\0")
        options = [(parts[1] or parts[3], parts[2] or parts[4])] if parts else []
        for stem, word in (*options, (rest, first)):
            if stem and words.role(word) in ("quality", "unit") and stems.get(words.fold(stem), column) != column:
                found[column] = (words.role(word) or "", stems[words.fold(stem)])
    return found


def _without_value_word(name: str) -> str:
    return re.sub(r"(?i)(?<=\d)([A-Z]?)[\s._:]value$|(?<=\S)\s+value$", lambda found: found[1] or "", name)


def _group(header: Header, clocks: list[Clock], values: list[int]) -> dict[int, Clock]:
    """Values go with the times to their left, or to their right where the table ends in times."""
    by_column = {clock.column: clock for clock in clocks}
    first, last = min(by_column), max(by_column)
    if not any(first < column < last for column in values):
        return dict.fromkeys(values, choose_clock(header, clocks))
    found: dict[int, Clock] = {}
    run: list[Clock] = []
    current = clocks[0]
    for column in sorted([*by_column, *values], reverse=min(values) < first and max(values) < last):
        if column in by_column:
            run.append(by_column[column])
            continue
        if run:
            current, run = choose_clock(header, run), []
        found[column] = current
    return found


def _name(line: Line, column: int, clock_of: dict[int, Clock]) -> str:
    """What a row calls a column of values. In pairs, the tag may stand above the times instead."""
    clock = clock_of[column]
    paired = len(clock_of) > 1 and all(clock_of.get(other) != clock for other in (column - 1, column + 1))
    paired &= clock_of[min(clock_of)] != clock_of[max(clock_of)]
    for cell in (line.cell(column), line.cell(clock.column) if paired else ""):
        if cell and not words.role(split_unit(cell)[0]) and not units.canonical(cell) and not _is_time(cell):
            return _without_value_word(cell)
    return ""


def _is_time(cell: str) -> bool:
    return kind_of(cell) not in (None, "number")


def _merit(header: Header, line: Line, clock_of: dict[int, Clock], names: TagNames) -> tuple[float, ...]:
    """How surely a header row is the one with the tags. The headings win a tie."""
    if not _spans(line) and (line is not header.headings):
        return (-1,)
    cells = {cell for column in clock_of if (cell := _name(line, column, clock_of))}
    if _is_title(header, line, clock_of):
        # Only a whole row of declared tags outweighs that, and then not the headings' own.
        return (len(cells) - 0.5 if len(cells) == len(clock_of) > 1 and all(map(names.known, cells)) else -1,)
    return (
        sum(bool(names.known(cell)) for cell in cells),
        bool(cells) and words.role(line.cell(next(iter(clock_of.values())).column)) == "tag",
        sum(map(words.is_tag_like, cells)),
        0 if line is not header.headings and any(map(parse_number, cells)) else len(cells),
        line is header.headings,
    )


def _check_distinct(header: Header, series: list[Series]) -> None:
    seen: dict[tuple[str, Clock], int] = {}
    for one in series:
        if (earlier := seen.setdefault((one.tag, one.clock), one.value)) != one.value and not one.doubtful:
            place = one.value + 1
            remedy = header.source.setting("columns", f"{{ignore: [{place}]}}", f"--column ignore={place}")
            cause = f"Columns {earlier + 1} and {place} are both {shown(one.tag)}."
            row = header.headings.row if header.headings else None
            raise header.source.refuse(cause, f"Correct the heading or, to use the first, {remedy}.", row)


def _check_units(header: Header, series: list[Series], tag_row: Line | None, names: TagNames) -> None:
    for line in header.band:
        if _spans(line) or line is header.headings:
            check_unit_row(line, series, names, line is tag_row or line is header.headings)


def check_unit_row(line: Line, series: list[Series] | tuple[Series, ...], names: TagNames, names_only: bool) -> None:
    cells = {one: cell for one in series if one.tag and (cell := line.cell(one.value))}
    labelled = any(words.role(line.cell(one.clock.column)) == "unit" for one in series[:1])
    is_units = labelled or (not names_only and 2 * sum(bool(units.canonical(c)) for c in cells.values()) >= len(cells))
    for one, cell in cells.items():
        if words.fold(cell) == words.fold(one.tag) or names.known(cell):
            continue
        unit = split_unit(cell)[1] if not units.canonical(cell) else ""
        looks_so = bool(unit or re.fullmatch(r"[(\[]?[^\W\d_]{1,5}\d?/[^\W\d_]{1,4}[)\]]?", cell))
        names.check_unit(one.tag, unit or cell, line.row, is_units or looks_so)


def _with_companions(
    header: Header, series: list[Series], roles: dict[int, str | None], owners: dict[int, tuple[str, int]]
) -> list[Series]:
    """Give each series its quality and unit columns. A lone one is for the whole row."""
    values = [one.value for one in series]
    companions: dict[tuple[str, int], list[int]] = {}
    for column, owner in owners.items():
        companions.setdefault(owner, []).append(column)
    for role in ("quality", "unit"):
        loose = [column for column, found in roles.items() if found == role and column not in owners]
        before = bool(loose) and loose[0] < values[0] and loose[-1] < values[-1]
        outside = all(not values[0] < column < values[-1] for column in loose)
        for column in loose:
            if outside and role == "quality" and len({one.clock for one in series}) == 1:
                served = values
            elif before:
                served = [value for value in values if value > column][:1]
            else:
                served = [value for value in values if value < column][-1:] or values[:1]
            for value in served:
                companions.setdefault((role, value), []).append(column)
    keys = {words.key(header.heading(column)) for column in range(header.width)}
    return [
        replace(
            one,
            qualities=tuple(quality_columns(companions.get(("quality", one.value), []), header.heading, keys)),
            unit_column=next(iter(companions.get(("unit", one.value), [])), None),
        )
        for one in series
    ]
