"""From a header to a layout: long if a column names the tags, otherwise wide or paired."""

import re
from collections import Counter
from dataclasses import replace

from hfc23.base import units
from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.tables.header import Header
from hfc23.readers.tables.layout import Clock, Layout, Series, outline
from hfc23.readers.tables.time_columns import choose_clock, find_clocks
from hfc23.readers.tables.wide import wide_series
from hfc23.readers.values.numbers import is_result
from hfc23.readers.values.quality import quality_columns, verdict_of_word
from hfc23.readers.values.tagnames import TagNames, split_unit, title_unit


def find_layout(header: Header, names: TagNames) -> Layout:
    mapped = header.source.options.columns
    ignored = {header.find(column) for column in mapped.ignore}
    clocks, timely = find_clocks(header, ignored)
    taken = ignored | timely | {column for clock in clocks for column in (clock.column, clock.time_of_day)}
    roles = {column: _role(header, column, names) for column in range(header.width) if column not in taken}
    for role in ("tag", "value", "quality", "unit"):
        if (given := getattr(mapped, role)) is not None:
            roles = {column: "other" if found == role else found for column, found in roles.items()}
            roles[header.find(given)] = role

    tag_columns = _tag_columns(header, roles, names, clocks)
    if tag_columns:
        series, titled = _long_series(header, roles, tag_columns, clocks), False
    else:
        series, titled = wide_series(header, roles, clocks, names)

    used = {column for column in taken if column is not None}
    for one in series:
        used |= {one.value, *(quality.column for quality in one.qualities)}
        used |= {column for column in (one.tag_column, one.unit_column) if column is not None}
    headed = {column for column in roles if header.heading(column)}
    if passed := sorted((headed - used) | ignored):
        header.source.note(f"Columns passed over: {', '.join(map(header.label, passed))}.")
    # Row numbers, as pandas writes them, stand unnamed before everything else.
    leading = set(range(min(used | headed))) if header.headings else set(range(header.width))
    repeated = frozenset(outline(line.cells) for line in header.lines)
    return Layout(
        tuple(_with_title_unit(header, one) for one in series), frozenset(used | headed | leading), repeated, titled
    )


def _role(header: Header, column: int, names: TagNames) -> str | None:
    heading = header.heading(column)
    under = next((words.role(cell) for line in header.below if (cell := line.cell(column))), None)
    if under in ("quality", "unit") and column and heading == header.heading(column - 1):
        return under
    if names.known(heading):
        return None
    role = words.role(heading) if heading else under
    cells = header.cells(column)
    if role is None and cells:
        # Only the standard words: a valve whose state is `OK` says nothing of its neighbour.
        standard = all(re.match("(?i)good|bad|uncertain", cell) for cell in cells)
        if standard and any(map(verdict_of_word, cells)):
            return "quality"
        if all(map(units.canonical, cells)) and not words.is_tag_like(heading):
            return "unit"
    return role


def _is_numeric(header: Header, column: int) -> bool:
    return any(map(is_result, header.cells(column)))


def _tag_columns(header: Header, roles: dict[int, str | None], names: TagNames, clocks: list[Clock]) -> list[int]:
    def having(*wanted: str | None) -> list[int]:
        return [column for column, role in roles.items() if role in wanted]

    if header.source.options.columns.tag is not None:
        return having("tag")
    if len(clocks) > 1 and len(having("tag", "name")) == len(clocks) == len(having("value")):
        return having("tag", "name")
    declared = {c: sum(bool(names.known(cell)) for cell in header.cells(c)) for c in having("tag", "name", None)}
    headed = any(names.known(header.heading(column)) for column in roles)
    if any(declared.values()) and not headed:
        return [max(declared, key=lambda column: (declared[column], roles[column] == "tag"))]
    if tagged := having("tag"):
        return [min(tagged, key=lambda column: _is_numeric(header, column))]
    if any(names.known(line.cell(column)) for line in header.band for column in roles):
        return []
    if not having("value") and any(words.is_tag_like(header.heading(column)) for column in having(None)):
        return []
    if having("name"):
        return [min(having("name"), key=lambda column: _is_numeric(header, column))]

    # No heading says so, but a column of names is there, and the times start over or repeat.
    wordy = [column for column in having(None) if header.cells(column) and not _is_numeric(header, column)]
    naming = [column for column in wordy if all(map(words.is_tag_like, header.cells(column)))]
    if len(naming) == 1:
        return naming
    clock = clocks[0]
    times = Counter((line.cell(clock.column), line.cell(clock.time_of_day)) for line in header.sample)
    varied = [column for column in wordy if len(set(header.cells(column))) > 1]
    if varied and len(clocks) == 1 and 2 * len(times) <= len(header.sample):
        raise _unclear(header, "Times repeat, but no heading says which column has the tags.", varied[0], None)
    return []


def _unclear(header: Header, cause: str, tag: int, value: int | None) -> InputError:
    place = "POSITION" if value is None else value + 1
    remedy = header.source.setting(
        "columns", f"{{tag: {tag + 1}, value: {place}}}", f"--column tag={tag + 1} --column value={place}"
    )
    row = header.headings.row if header.headings else None
    return header.source.refuse(cause, f"Give the columns by heading or position: for example, {remedy}.", row)


def _long_series(header: Header, roles: dict[int, str | None], tags: list[int], clocks: list[Clock]) -> list[Series]:
    values = [column for column, role in roles.items() if role == "value"]
    qualities = [column for column, role in roles.items() if role == "quality"]
    unnamed = [column for column, role in roles.items() if role is None and column not in tags]
    if header.source.options.columns.quality is None:
        qualities += [column for column in unnamed if _may_be_quality(header, column)]
    if not values:
        headed = [c for c in unnamed if c not in qualities and (header.heading(c) or not header.headings)]
        values = [column for column in headed if _is_numeric(header, column) or not header.sample]
    if len(values) > len(tags):
        values = [column for column in values if _is_numeric(header, column)] or values
    if len(values) != len(tags):
        cause = "No column holds the values."
        if values:
            cause = f"Both {header.label(values[0])} and {header.label(values[1])} may hold the values."
        raise _unclear(header, cause, tags[0], values[0] if values else None)
    others = [column for column in unnamed if column not in values and header.cells(column)]
    if others and not header.headings and header.source.options.columns.value is None:
        raise _unclear(header, f"Nothing says what column {others[0] + 1} holds.", tags[0], values[0])

    keys = {words.key(header.heading(column)) for column in range(header.width)}
    unit_columns = [column for column, role in roles.items() if role == "unit"]
    if len(tags) == 1:
        clocks = [choose_clock(header, clocks)]
    starts = [min(tag, clock.column, value) for tag, clock, value in zip(tags, clocks, values, strict=True)]
    found = []
    for index, (tag, clock, value) in enumerate(zip(tags, clocks, values, strict=True)):
        span = range(starts[index] if index else 0, starts[index + 1] if index + 1 < len(tags) else header.width)
        own = quality_columns([column for column in qualities if column in span], header.heading, keys)
        series = Series(clock, value, "", tag, tuple(own), next((c for c in unit_columns if c in span), None))
        stated = [split_unit(header.heading(value))[1], *(line.cell(value) for line in header.below)]
        found.append(replace(series, unit=next((unit for unit in stated if _is_unit(unit)), "")))
    header.source.note(
        f"Long layout: tags in {header.label(tags[0])}, times in {header.label(clocks[0].column)}, "
        f"values in {header.label(values[0])}."
    )
    return found


def _may_be_quality(header: Header, column: int) -> bool:
    cells = header.cells(column)
    named = re.search("quality|status|质量|качеств", words.key(header.heading(column)))
    return bool(named or (cells and all(re.match("(?i)good|bad|uncertain", cell) for cell in cells)))


def _with_title_unit(header: Header, series: Series) -> Series:
    """A title such as `Unit: t/h` speaks for the columns that state no unit themselves."""
    unit = next(filter(None, (title_unit(" ".join(line.cells)) for line in header.lines)), "")
    cells = [line.cell(series.value) for line in header.band] if unit else []
    if any(units.canonical(cell) or (split_unit(cell)[1] and not title_unit(cell)) for cell in cells):
        return series
    return replace(series, title_unit=unit)


def _is_unit(cell: str) -> bool:
    return bool(units.canonical(cell) or re.fullmatch(r"\w{1,6}/\w{1,5}", cell))
