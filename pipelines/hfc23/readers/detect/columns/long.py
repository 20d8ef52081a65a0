"""Read long tables, in which a column names each row's tag."""

import re
from collections import Counter
from dataclasses import replace

from hfc23.errors import InputError
from hfc23.readers import words
from hfc23.readers.cells.names import is_unit, split_unit
from hfc23.readers.detect.columns.roles import Roles
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.times.columns import choose_clock
from hfc23.readers.detect.values.quality import quality_columns, verdict_of_word
from hfc23.readers.plan import Clock, Series
from hfc23.readers.source import listed

# Some databases have a column for each type of value, and fill only one of them in each row.
_TYPED = re.compile(r"(?:val(?:ue)?)?(?:int(?:eger)?|long|float|double|real|dbl)(?:val(?:ue)?)?")


def tag_columns(header: Header, roles: Roles, names: TagNames, clocks: list[Clock]) -> list[int]:
    """Return the columns that name the tags. A wide table has none."""

    def having(*wanted: str | None) -> list[int]:
        return [column for column, role in roles.items() if role in wanted]

    if header.source.options.columns.tag is not None:
        return having("tag")
    if len(clocks) > 1 and len(having("tag", "name")) == len(clocks) == len(having("value")):
        return having("tag", "name")
    headed = any(names.known(header.heading(column)) for column in roles)
    candidates = [] if headed else having("tag", "name", None)
    declared = {column: sum(bool(names.known(cell)) for cell in header.cells(column)) for column in candidates}
    if any(declared.values()):
        return [max(declared, key=lambda column: (declared[column], roles[column] == "tag"))]
    if tagged := having("tag"):
        return [min(tagged, key=header.is_numeric)]
    if any(names.known(line.cell(column)) for line in header.band for column in roles):
        return []
    if not having("value") and any(words.is_tag_like(header.heading(column)) for column in having(None)):
        return []
    if having("name"):
        return [min(having("name"), key=header.is_numeric)]

    # No heading names a tag column. But there may still be a column of names, with times that restart or repeat.
    wordy = [column for column in having(None) if header.cells(column) and not header.is_numeric(column)]
    numeric = [column for column in having(None, "value") if header.is_numeric(column)]
    naming = [column for column in wordy if all(map(words.is_tag_like, header.cells(column)))]
    if len(naming) == 1 and (len(numeric) < 2 or having("value") or not header.headings):
        return naming
    generic = len(numeric) == 1 and words.role(header.heading(numeric[0])) is not None
    varied = [column for column in wordy if len(set(header.cells(column))) > 1]
    senses = {column: words.key_sense(header.heading(column)) for column in wordy}
    keys = [c for c in wordy if generic and senses[c] in ("name", "substance")]
    keys += [c for c in varied if (generic or having("value")) and senses[c] in ("name", "substance", "place")]
    if keys and (having("point") or not names.has_tag_of_file()):
        return [min(keys, key=lambda column: senses[column] == "place")]
    times = Counter(tuple(map(line.cell, clocks[0].columns)) for line in header.sample)
    if (
        varied
        and len(clocks) == 1
        and len(numeric) < 2
        and 2 * len(times) <= len(header.sample)
        and not having("point")
    ):
        cause = f"Times repeat, but no heading says which column has the tags. It may be {header.label(varied[0])}."
        raise _unclear(header, cause, varied[0], numeric[0] if numeric else None)
    return []


def _unclear(header: Header, cause: str, tag: int, value: int | None) -> InputError:
    remedy = header.source.columns_setting(tag=tag, value="POSITION" if value is None else value)
    return header.refuse(cause, f"Give the columns by heading or position: for example, {remedy}.")


def _several_values(header: Header, tag: int, values: list[int], is_tag: bool) -> InputError:
    source, label = header.source, header.label(tag)
    cause = f"Any of {listed(map(header.label, values))} may contain the values for {label}."
    one = f"To read only {header.label(values[0])}, {source.columns_setting(tag=tag, value=values[0])}."
    if source.options.columns.tag is not None or not header.heading(tag):
        return header.refuse(cause, one)
    example = f"{header.cells(tag)[0]} {split_unit(header.heading(values[0]))[0]}" if header.cells(tag) else ""
    both = f"For tags made from both, such as '{example}', {source.columns_setting(point=header.heading(tag))}."
    return header.refuse(cause, f"{one} {both}" if is_tag else f"{both} {one}")


def long_series(header: Header, roles: Roles, tags: list[int], clocks: list[Clock]) -> list[Series]:
    mapped = header.source.options.columns
    values = [column for column, role in roles.items() if role == "value"]
    qualities = [column for column, role in roles.items() if role == "quality"]
    unnamed = [column for column, role in roles.items() if role is None and column not in tags]
    keys = {words.key(header.heading(column)) for column in range(header.width)}
    if mapped.quality is None:
        qualities += [column for column in unnamed if _may_be_quality(header, column)]
    typed = [c for c in (*values, *unnamed) if mapped.value is None and _TYPED.fullmatch(words.key(header.heading(c)))]
    if len(tags) == 1 and len(typed) > 1 and set(values) <= set(typed):
        values, unnamed = typed[:1], [column for column in unnamed if column not in typed]
    if not values:
        headed = [c for c in unnamed if c not in qualities and (header.heading(c) or not header.headings)]
        values = [column for column in headed if header.is_numeric(column) or not header.sample]
    if len(values) > len(tags):
        values = [column for column in values if header.is_numeric(column)] or values
    if len(values) > len(tags):
        raise _several_values(header, tags[0], values, roles[tags[0]] == "tag")
    if len(values) < len(tags):
        raise _unclear(header, "No column of values was found.", tags[0], values[0] if values else None)
    others = [column for column in unnamed if column not in values and header.cells(column)]
    if others and not header.headings and mapped.value is None:
        raise _unclear(
            header, f"Column {others[0] + 1} has no heading, so its meaning is not known.", tags[0], values[0]
        )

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
        further = tuple(typed[1:]) if len(tags) == 1 and typed[:1] == values else ()
        found.append(replace(series, unit=next(filter(is_unit, stated), ""), further_values=further))
    header.source.note(
        f"Long layout: tags in {header.label(tags[0])}, times in {header.label(clocks[0].column)}, "
        f"values in {header.label(values[0])}."
    )
    return found


def _may_be_quality(header: Header, column: int) -> bool:
    """Return whether a long table's column may be a quality. `Alarm Status` may be, but `Quality Rule` is not."""
    heading, cells = header.heading(column), header.cells(column)
    if header.has_fractions(column):
        return False
    named = re.search(
        r"(quality|status|validity)(code|flag|text|name|string|id|value)?$|质量|качеств", words.key(heading)
    )
    return bool(named or (cells and all(verdict_of_word(cell) is not None and not _is_null(cell) for cell in cells)))


def _is_null(cell: str) -> bool:
    return words.key(cell) in ("null", "nan", "na")
