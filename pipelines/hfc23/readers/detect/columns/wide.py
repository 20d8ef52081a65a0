"""Read wide tables, which have a column for each tag, with one time column for all tags or one for each."""

import re
from collections import Counter
from dataclasses import replace

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.cells.names import is_unit, split_unit
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.columns.companions import find_owners, with_companions, without_value_word
from hfc23.readers.detect.columns.roles import Roles
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.times.columns import choose_clock
from hfc23.readers.grid import Line
from hfc23.readers.plan import Clock, Series
from hfc23.readers.source import Faults, listed, shown
from hfc23.readers.vocabulary import pattern


def wide_series(header: Header, roles: Roles, clocks: list[Clock], names: TagNames) -> tuple[list[Series], bool]:
    """Return the series, and whether their tag had to be taken from a title."""
    source = header.source
    mapped = source.options.columns.value is not None
    owners = find_owners(header, roles, names)
    first = min(clock.column for clock in clocks)
    values = [
        column
        for column, role in roles.items()
        if (role == "value" or (role is None and not mapped) or _is_declared(header, column, role, names))
        and column not in owners
        and (role or is_headed(header, column, first) or stands_alone(header, column, first))
    ]
    if not values:
        others = listed(header.label(column) for column in roles if header.cells(column))
        if not others:
            raise header.refuse("There are times, but no named column of values.", source.not_an_export())
        remedy = f"If one of them has the values, {source.columns_setting(value='POSITION')}. {source.not_an_export()}"
        raise header.refuse(f"There are times, but no named column of values among {others}.", remedy)
    clock_of = clocks_of_values(header, clocks, values)
    tag_row = max(header.band, key=lambda line: _merit(header, line, clock_of, names), default=None)
    point = next((column for column, role in roles.items() if role == "point"), None)
    cells = _cells_over(header, tag_row, clock_of, names)
    _spread_over_statistics(cells)
    if not source.before("0.3"):
        _name_by_groups(header, tag_row, cells, names)
    untagged = [column for column in values if not cells[column] and roles[column] == "value"]

    series: list[Series] = []
    titled, faults = False, Faults()
    for column in values:
        one = Series(clock_of[column], column, point_column=point)
        cell = next(iter([*filter(names.known, cells[column]), *cells[column]]), "")
        described = (
            tags_in_titles(header, names, known_only=True) if len(values) == 1 or untagged == [column] else set()
        )
        if point is not None:
            name, unit = split_unit(cell)
            stated = (line.cell(column) for line in header.band)
            one = replace(one, tag=name, unit=unit or next(filter(is_unit, stated), ""))
        elif (len(values) == 1 and not names.known(cell) and _is_of_file(header, cell, described)) or (
            untagged == [column] and (described or names.has_tag_of_file())
        ):
            one, titled = replace(one, tag=names.of_file(tags_in_titles(header, names, known_only=bool(cell)))), True
        else:
            cell = cell or header.heading(column)
            one = replace(one, tag=names.known(cell) or cell)
            with faults.gathered():
                one = replace(one, tag=names.resolve(cell, tag_row.row if tag_row else 0))
        is_plain = (
            names.known(one.tag) or (titled and not series) or header.is_numeric(column) or words.is_tag_like(one.tag)
        )
        series.append(replace(one, doubtful=not is_plain))
    if point is None and any(one.tag in source.tags for one in series):
        series = [replace(one, spare=one.tag not in source.tags) for one in series]
    with faults.gathered():
        series = _told_apart(header, series, cells, names)
    with faults.gathered():
        _check_units(header, series, tag_row, names)
    faults.refuse()
    kind = "Paired" if len(set(clock_of.values())) > 1 else "Wide"
    source.note(f"{kind} layout: times in {header.label(series[0].clock.column)}, and a column for each tag.")
    return with_companions(header, series, roles, owners, _leading(header, series)), titled


def _is_of_file(header: Header, cell: str, described: set[str]) -> bool:
    return bool(not cell or header.source.options.tag or (described and not words.is_tag_like(cell)))


def _leading(header: Header, series: list[Series]) -> list[int]:
    """Return the columns that an unassigned quality or unit column may belong to.

    A column that follows every tag, such as an analyser's residual, is not one of them.
    """
    counts = Counter(header.heading(one.value) for one in series)
    own = [
        one.value
        for one in series
        if not (one.tag.endswith(f" {header.heading(one.value)}") and counts[header.heading(one.value)] > 1)
    ]
    return own or [one.value for one in series]


def _cells_over(
    header: Header, tag_row: Line | None, clock_of: dict[int, Clock], names: TagNames
) -> dict[int, list[str]]:
    """Return the names that the header rows give each column, starting with the row of tags."""
    lines = [
        line for line in header.band if line is tag_row or (_spans(line) and not _is_title(header, line, clock_of))
    ]
    lines.sort(key=lambda line: (line is not tag_row, _describes(header, line, clock_of)))
    return {
        column: [cell for line in lines if (cell := _name(header, line, column, clock_of, names))]
        for column in sorted(clock_of)
    }


def _statistic(cells: list[str]) -> str:
    return next((cell for cell in cells if words.is_summary(cell) or words.is_extreme(cell)), "")


def _spread_over_statistics(cells: dict[int, list[str]]) -> None:
    """Apply a tag in a merged cell above `Min`, `Max` and `Avg` to all three columns."""
    for column, own in cells.items():
        before = cells.get(column - 1, [])
        if own == [_statistic(own)] and len(before) > 1 and _statistic(before) not in ("", own[0]):
            own[:0] = [cell for cell in before if cell != _statistic(before)]


def _name_by_groups(header: Header, tag_row: Line | None, cells: dict[int, list[str]], names: TagNames) -> None:
    """If names repeat, prefix them with the groups in a row above: `Area` and `CHF3` give `Area CHF3`."""
    own = {column: found[0] for column, found in cells.items() if found}
    counts = Counter(map(words.fold, own.values()))
    if tag_row is None or len(counts) == len(own):
        return
    for line in (line for line in header.band if line.row < tag_row.row and _spans(line)):
        group, grouped = "", {}
        for column in sorted(cells):
            group = line.cell(column) or group
            if counts[words.fold(own.get(column, ""))] > 1:
                grouped[column] = f"{group} {own[column]}" if group and not words.looks_like_unit(group) else ""
        is_tagged = any(names.known(line.cell(column)) or _statistic(cells[column]) for column in grouped)
        if all(grouped.values()) and len(set(grouped.values())) == len(grouped) and not is_tagged:
            cells |= {column: [name] for column, name in grouped.items()}
            return


def _is_after_each(header: Header, series: list[Series], one: Series) -> bool:
    """Return whether a repeated name is one of the few columns that an analyser writes after each gas."""
    same = [other.value for other in series if other.tag == one.tag]
    is_alike = len({tuple(line.cell(column) for line in header.band if line.cell(column)) for column in same}) == 1
    return header.source.before("0.3") or (is_alike and same[0] > series[0].value)


def _told_apart(header: Header, series: list[Series], cells: dict[int, list[str]], names: TagNames) -> list[Series]:
    """Make sure that each tag has one column. All the columns that prevent this are reported together."""
    causes: dict[int, str] = {}
    found: list[Series] = []

    def extreme(one: Series) -> str:
        word = next(filter(words.is_extreme, cells[one.value]), "")
        return "" if words.key(word)[:3] in words.key(one.tag) else word

    counts = Counter((one.tag, one.clock) for one in series if not extreme(one))
    seen: dict[tuple[str, Clock], int] = {}
    owner = ""
    for one in series:
        place, key, is_declared = one.value + 1, (one.tag, one.clock), one.tag in header.source.tags
        declared = list(dict.fromkeys(filter(None, map(names.known, cells[one.value]))))
        if len(declared) > 1:
            causes[one.value] = f"Column {place} is headed both {' and '.join(map(shown, declared))}."
        elif not one.tag and one.point_column is None:
            causes[one.value] = f"No tag is named for column {place}."
        elif extreme(one) and is_declared and not counts[key]:
            causes[one.value] = f"Column {place} has the {shown(extreme(one))} of {one.tag}, not its readings."
        elif extreme(one):
            one = replace(one, tag=f"{one.tag} {extreme(one)}", spare=one.spare or is_declared)
        elif counts[key] == 1:
            owner = one.tag
        elif (
            owner
            and not is_declared
            and not words.is_tag_like(one.tag)
            and (f"{owner} {one.tag}", one.clock) not in seen
            and _is_after_each(header, series, one)
        ):
            one = replace(one, tag=f"{owner} {one.tag}")
        elif key in seen and not one.doubtful:
            causes[one.value] = f"Columns {seen[key] + 1} and {place} are both {shown(one.tag)}."
        seen.setdefault((one.tag, one.clock), one.value)
        if one.spare and one.value in causes:
            header.source.note(f"{causes.pop(one.value)} It is not declared, and was ignored.")
        else:
            found.append(one)
    if causes:
        ignore = header.source.columns_setting(ignore=causes)
        remedy = (
            "Export one named column for each tag, with its values, averages or totals. To ignore these columns, "
            f"{ignore}."
        )
        remedy += " To read each under a name of its own, list them under `series`."
        raise header.refuse(" ".join(list(causes.values())[:8]), remedy)
    return found


def _is_title(header: Header, line: Line, clock_of: dict[int, Clock]) -> bool:
    """Return whether a row above the headings is a title. `Plant, U2` is, although it reaches the second column."""
    clocks = set(clock_of.values())
    label = line.cell(min(clock.column for clock in clocks)) if len(clocks) == 1 else ""
    # If the header rows have labels such as `Tag` or `Unit`, a row that fills all the columns describes them.
    if (headings := header.headings) and all(map(line.cell, clock_of)) and not header.source.before("0.3"):
        is_tags = words.role(headings.cell(0)) == "tag" and not all(map(headings.cell, clock_of))
        if is_tags or _describes(header, headings, clock_of):
            return False
    return bool(label) and line in header.above and words.role(label) not in ("tag", "name")


def _describes(header: Header, line: Line, clock_of: dict[int, Clock]) -> bool:
    """Return whether a row gives the columns' units, descriptions or kinds, and so does not give their names."""
    if header.source.before("0.3") or (header.is_stated and line is header.headings):
        return False
    label = line.cell(min(clock.column for clock in clock_of.values()))
    cells = [cell for column in clock_of if (cell := line.cell(column))]
    is_labelled = words.role(label) == "unit" or pattern("row_label").fullmatch(words.key(label))
    is_alike = (
        len(cells) > 1 and len(set(cells)) == 1 and words.role(cells[0]) is None and not words.is_tag_like(cells[0])
    )
    are_units = 2 * sum(bool(any_unit(cell) or words.looks_like_unit(cell)) for cell in cells) > len(cells)
    is_under = header.headings is not None and line.row > header.headings.row
    # Even an unknown unit looks different from a tag: it has no run of digits, and does not end in a capital.
    may_be_units = (
        is_under
        and not label.strip("-")
        and all(re.fullmatch(r"\W?[^\W\d]{0,4}[a-z][23]?(/\w{1,4})?\W?", c) for c in cells)
    )
    return bool(line is header.units or is_labelled or is_alike or are_units or may_be_units)


def _spans(line: Line) -> bool:
    """Return whether a row has cells after its first. A title does not, and a row that describes columns does."""
    return any(line.cells[1:])


def is_headed(header: Header, column: int, first_time: int) -> bool:
    """Return whether a column has a heading. The end of a title above an empty column does not count."""
    return any(
        line.cell(column) and not (line in header.above and line.cell(first_time) and not header.cells(column))
        for line in header.band
        if _spans(line) or (line is header.headings and column < first_time)
    )


def stands_alone(header: Header, column: int, first_time: int) -> bool:
    """Return whether this is the only column of values, in a table with no headings."""
    others = [other for other in range(header.width) if header.cells(other)]
    return others == [first_time, column] and not header.heading(first_time)


def _is_declared(header: Header, column: int, role: str | None, names: TagNames) -> bool:
    return role in ("other", "name") and any(names.known(line.cell(column)) for line in header.band if _spans(line))


def tags_in_titles(header: Header, names: TagNames, known_only: bool) -> set[str]:
    found = {tag for line in (*header.above, *header.below) for tag in names.in_title(line.cells)}
    return {tag for tag in found if names.known(tag)} if known_only else found


def clocks_of_values(header: Header, clocks: list[Clock], values: list[int]) -> dict[int, Clock]:
    """Match each value column with the time column to its left, or to its right if the table ends with times."""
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


def _name(header: Header, line: Line, column: int, clock_of: dict[int, Clock], names: TagNames) -> str:
    """Return the name that a row gives a value column. In paired columns, the tag may be above the times instead."""
    clock, own = clock_of[column], line.cell(column)
    if line is header.units:
        return ""
    paired = len(clock_of) > 1 and all(clock_of.get(other) != clock for other in (column - 1, column + 1))
    paired = paired and clock_of[min(clock_of)] != clock_of[max(clock_of)]
    # The cells have shown that this is a column of values, so a heading such as `State` or `T` is its name.
    if own and line is header.headings and not paired:
        is_word = words.role(split_unit(own)[0]) not in (None, "value")
        if is_word or names.known(own) or (len(own) == 1 and units.canonical(own) not in (None, own)):
            return own
    for cell in (own, line.cell(clock.column) if paired else ""):
        if cell and not words.role(split_unit(cell)[0]) and not units.canonical(cell) and not _is_time(cell):
            return without_value_word(cell)
    return own if names.known(own) and not units.canonical(own) else ""


def _is_time(cell: str) -> bool:
    return kind_of(cell) not in (None, "number")


def _merit(header: Header, line: Line, clock_of: dict[int, Clock], names: TagNames) -> tuple[float, ...]:
    """Score how likely a header row is to be the row of tags. The row of headings wins a tie."""
    if not _spans(line) and (line is not header.headings):
        return (-1,)
    cells = {cell for column in clock_of if (cell := _name(header, line, column, clock_of, names))}
    if _is_title(header, line, clock_of):
        # A title row can win only if it is a whole row of declared tags. It still loses to headings with as many.
        return (len(cells) - 0.5 if len(cells) == len(clock_of) > 1 and all(map(names.known, cells)) else -1,)
    return (
        sum(bool(names.known(cell)) for cell in cells),
        bool(cells) and not _describes(header, line, clock_of) and not header.source.before("0.3"),
        bool(cells) and words.role(line.cell(next(iter(clock_of.values())).column)) == "tag",
        sum(map(words.is_tag_like, cells)),
        0 if line is not header.headings and any(map(parse_number, cells)) else len(cells),
        line is header.headings,
    )


def _check_units(header: Header, series: list[Series], tag_row: Line | None, names: TagNames) -> None:
    faults = Faults()
    for line in header.band:
        if _spans(line) or line is header.headings:
            with faults.gathered():
                check_unit_row(line, series, names, line is tag_row or line is header.headings)
    faults.refuse()


def check_unit_row(line: Line, series: list[Series] | tuple[Series, ...], names: TagNames, names_only: bool) -> None:
    cells = {one: cell for one in series if one.tag and (cell := line.cell(one.value))}
    labelled = any(words.role(line.cell(one.clock.column)) == "unit" for one in series[:1])
    is_units = labelled or (not names_only and 2 * sum(bool(units.canonical(c)) for c in cells.values()) >= len(cells))
    faults = Faults()
    for one, cell in cells.items():
        if words.fold(cell) == words.fold(one.tag) or names.known(cell):
            continue
        unit = split_unit(cell)[1] if not units.canonical(cell) else ""
        looks_so = bool(unit or re.fullmatch(r"[(\[]?[^\W\d_]{1,5}\d?/[^\W\d_]{1,4}[)\]]?", cell))
        with faults.gathered():
            names.check_unit(one.tag, unit or cell, line.row, is_units or looks_so)
    faults.refuse()
