"""Find each column's role. The heading suggests a role, and the cells must confirm it."""

import re
from itertools import pairwise

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.cells.numbers import is_result
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.values.quality import is_standard_word, marks_typed_over, verdict_of_word, yes_or_no
from hfc23.readers.detect.values.quality_advice import fitting_schemes
from hfc23.readers.vocabulary import pattern

# The role of each column. None means that the column may contain a tag's values.
Roles = dict[int, str | None]


def column_roles(header: Header, columns: list[int], names: TagNames) -> Roles:
    roles = {column: _role(header, column, names) for column in columns}
    if "value" not in roles.values():
        roles = as_measured(header, roles)
        _take_lone_numbers(header, roles)
    mapped = header.source.options.columns
    if not header.source.before("0.3"):
        roles |= _second_look(header, roles)
    for role in ("tag", "value", "quality", "unit", "point"):
        if (given := getattr(mapped, role)) is not None:
            # The user chose this column for the role, and so has rejected the other candidates.
            roles = {column: "declined" if found == role else found for column, found in roles.items()}
            roles[header.find(given)] = role
    typed_over = [column for column in roles if marks_typed_over(header.heading(column))]
    return roles if header.source.before("0.3") else roles | dict.fromkeys(typed_over, "quality")


def _second_look(header: Header, roles: Roles) -> Roles:
    """Return the roles that depend on the roles of the other columns."""
    found: Roles = {}
    for column, role in roles.items():
        heading, cells = header.heading(column), header.cells(column)
        if role in ("tag", "name") and "value" not in roles.values() and 2 * len(cells) < len(header.sample):
            # A column of names that is mostly empty contains remarks, if the other columns look like tags.
            values = [other for other in roles if roles[other] is None and header.is_numeric(other)]
            if len(values) > 1 or any(words.is_tag_like(header.heading(other)) for other in values):
                found[column] = "other"
        elif role == "other" and "quality" not in roles.values() and "status" in words.key(heading):
            found[column] = "quality" if cells and not any(map(is_result, cells)) else role
    return found


def _role(header: Header, column: int, names: TagNames) -> str | None:
    heading, cells = header.heading(column), header.cells(column)
    under = next((_named(cell) for line in header.below if (cell := line.cell(column))), None)
    if under in ("quality", "unit") and column and heading == header.heading(column - 1):
        return under
    if names.known(heading):
        return None
    role = _named(heading) if heading else under
    if role in ("time", "hour"):
        # The search for time columns has already rejected it.
        return None
    if not cells:
        return role
    if role == "quality" and _is_weak(heading) and not header.source.options.quality:
        is_judged = all(verdict_of_word(cell) is not None or yes_or_no(cell) is not None for cell in cells)
        return role if is_judged or any(is_result(cell) or is_standard_word(cell) for cell in cells) else None
    if role == "unit" and all(re.search(r"^\w{0,5}\W?\d+\w?$", cell) and not any_unit(cell) for cell in cells):
        # This is a unit of the plant, such as U-2, and not a unit of measure.
        return None
    if role is None:
        # Accept only the standard quality words. A valve whose state is `OK` says nothing about the next column.
        if all(map(is_standard_word, cells)) and any(map(verdict_of_word, cells)):
            return "quality"
        if all(map(units.canonical, cells)) and not words.is_tag_like(heading):
            return "unit"
    return role


def _is_weak(heading: str) -> bool:
    """Return whether a heading is ambiguous: it means a quality in one file, and a flow or a place in another."""
    return bool(pattern("weak_quality_heading").fullmatch(words.key(heading)))


def _named(heading: str) -> str | None:
    role = words.role(heading)
    return "quality" if role is None and words.quality_sense(heading) else role


def as_measured(header: Header, roles: Roles) -> Roles:
    """Remove the role of each column that contains measurements, whatever its heading is."""
    mapped = header.source.options.columns
    return {
        column: None if role and not getattr(mapped, role, None) and _is_measured(header, column, role) else role
        for column, role in roles.items()
    }


def _is_measured(header: Header, column: int, role: str) -> bool:
    key, integers = words.key(header.heading(column)), header.integers(column)
    if role in ("value", "declined") or key == "timems" or (key == "confidence" and "100" in header.cells(column)):
        return False
    if header.has_fractions(column):
        return role != "tag" or len(set(header.cells(column))) == len(header.sample)
    if not integers or len(set(integers)) < 3:
        return False
    if role == "quality":
        return _is_weak(key) and not header.source.options.quality and not fitting_schemes(integers)
    # `NO` is nitric oxide, unless the column numbers the rows.
    steps = [b - a for a, b in pairwise(integers)]
    return key in ("no", "index") and min(steps) < 0 and 2 * sum(abs(step) == 1 for step in steps) < len(steps)


def _take_lone_numbers(header: Header, roles: Roles) -> None:
    """If a table's only numbers are under `State` or `Meter`, take them as its values."""
    numeric = [column for column in roles if header.is_numeric(column)]
    others = [column for column, role in roles.items() if role is None and words.is_tag_like(header.heading(column))]
    if len(numeric) == 1 and not others:
        column = numeric[0]
        if roles[column] == "name" or _is_weak(header.heading(column)):
            roles[column] = None
