"""In a wide table, find the quality and unit columns, and the tag that each belongs to."""

import re
from dataclasses import replace

from hfc23.readers import words
from hfc23.readers.cells.names import split_unit
from hfc23.readers.detect.columns.roles import Roles
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.values.quality import marks_typed_over, quality_columns
from hfc23.readers.plan import Series

# For each such column: its role (quality or unit), the column that it belongs to, and the word that shows this.
Owners = dict[int, tuple[str, int, str]]
_BREAK = re.compile(r"[\s._:/(\[-]+|(?<=[a-z0-9])(?=[A-Z])|(?=质量|品质|状态|单位|标[志记])")


def without_value_word(name: str) -> str:
    return re.sub(r"(?i)(?<=\d)([A-Z]?)[\s._:]value$|(?<=\S)\s+value$", lambda found: found[1] or "", name)


def _role(word: str, header: Header) -> str | None:
    role = "quality" if marks_typed_over(word) and not header.source.before("0.3") else words.role(word)
    return role if role in ("quality", "unit") else "quality" if words.quality_sense(word) else None


def find_owners(header: Header, roles: Roles, names: TagNames) -> Owners:
    """Find columns such as `FT-101 Quality`, `IsValid_FT-101`, or `Flow Flag` after `Flow Rate`."""
    stems: dict[str, int] = {}
    for column in roles:
        name = without_value_word(split_unit(header.heading(column))[0])
        stems |= dict.fromkeys((words.key(words.bracketed(name)[0]), words.key(name)), column)
    stems = {
        stem: column for stem, column in stems.items() if stem and roles[column] in (None, "value", "other", "name")
    }
    stems |= {words.key(header.heading(column)): column for column in roles if names.known(header.heading(column))}
    found = {}
    for column in roles:
        heading = words.plain(header.heading(column))
        if names.known(heading) or len(heading) > 200 or header.has_fractions(column):
            continue
        for gap in _BREAK.finditer(heading):
            left, right = heading[: gap.start()], heading[gap.end() :].rstrip(")]")
            for stem, word in ((words.key(left), right), (words.key(right), left)):
                if not stem or not (role := _role(word, header)):
                    continue
                owner = stems.get(stem, column)
                # `Pump Status` need not describe `Pump Speed` before it, but `Flow Flag` does describe `Flow Rate`.
                is_plain = role == "quality" and not re.search(r"(?i)stat|状态|fault|error|^q$", word)
                if owner == column and is_plain and words.key(header.heading(column - 1)).startswith(stem):
                    owner = column - 1 if column - 1 in roles else column
                if owner != column:
                    found[column] = (role, owner, word)
    return found


def with_companions(
    header: Header, series: list[Series], roles: Roles, owners: Owners, values: list[int]
) -> list[Series]:
    """Give each series its quality and unit columns. A single quality column may apply to the whole row."""
    companions: dict[tuple[str, int], list[int]] = {}
    for column, (role, owner, _) in owners.items():
        companions.setdefault((role, owner), []).append(column)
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

    def said(column: int) -> str:
        return owners[column][2] if column in owners else header.heading(column)

    keys = {words.key(header.heading(column)) for column in range(header.width)}
    return [
        replace(
            one,
            qualities=tuple(
                replace(quality, heading=header.heading(quality.column))
                for quality in quality_columns(companions.get(("quality", one.value), []), said, keys)
            ),
            unit_column=next(iter(companions.get(("unit", one.value), [])), None),
        )
        for one in series
    ]
