"""Find the series in a header exactly as release 0.1.0 did. Its lakes and bundles get their plans from here.

Never improve these guesses. They refuse nothing, because they are used only on files which that release accepted.
"""

import re
from collections import Counter
from dataclasses import replace

from hfc23.base import units
from hfc23.readers import words
from hfc23.readers.cells.localtime import as_zone
from hfc23.readers.cells.names import is_unit, split_unit
from hfc23.readers.cells.numbers import parse_number
from hfc23.readers.cells.stamps import kind_of
from hfc23.readers.detect.columns.companions import Owners, with_companions, without_value_word
from hfc23.readers.detect.columns.roles import Roles
from hfc23.readers.detect.columns.wide import clocks_of_values, is_headed, stands_alone, tags_in_titles
from hfc23.readers.detect.header import Header
from hfc23.readers.detect.names import TagNames
from hfc23.readers.detect.times.columns import choose_clock, kind_of_column
from hfc23.readers.detect.values.quality import quality_columns, verdict_of_word
from hfc23.readers.grid import Line
from hfc23.readers.plan import Clock, Quality, Series

# _ROLES has the headings whose role has changed since 0.1.0. _FLAGS has the quality headings that implied a scheme even
# then.
_ROLES = dict.fromkeys(["sampled", "hh", "stunde", "时", "시", "dataintegrity"]) | {"qualitydetail": "other"}
_FLAGS = ("good", "isgood", "valid", "questionable", "bad", "isbad")
_SUFFIX = re.compile(r"(.+?)(?:[\s._:/-]+|\s*[(\[])([^\W\d_]+)[)\]]?|(.+?)(质量|品质|状态|单位|Quality|Status)")


def _named(heading: str) -> str | None:
    return _ROLES.get(words.key(words.bracketed(heading)[0]), words.role(heading))


def series_of_0_1(header: Header, names: TagNames) -> tuple[list[Series], bool]:
    """Return the series, and whether their tag had to be taken from a title."""
    mapped = header.source.options.columns
    ignored = {header.find(column) for column in mapped.ignore}
    clocks, timely = _clocks(header, ignored)
    taken = ignored | timely | {column for clock in clocks for column in clock.columns}
    roles = {column: _role(header, column, names) for column in range(header.width) if column not in taken}
    for role in ("tag", "value", "quality", "unit"):
        if (given := getattr(mapped, role)) is not None:
            roles = {column: "other" if found == role else found for column, found in roles.items()}
            roles[header.find(given)] = role
    tags = _tag_columns(header, roles, names, clocks)
    series, titled = (_long(header, roles, tags, clocks), False) if tags else _wide(header, roles, clocks, names)
    return [replace(one, qualities=tuple(map(_as_then, one.qualities))) for one in series], titled


def _as_then(quality: Quality) -> Quality:
    key = words.key(quality.heading)
    is_new = (quality.scheme in ("flag", "doubt") and key not in _FLAGS) or key in _ROLES
    return replace(quality, scheme=None) if is_new else quality


def _clocks(header: Header, ignored: set[int]) -> tuple[list[Clock], set[int]]:
    mapped = header.source.options.columns
    kinds = {column: kind_of_column(header, column) for column in range(header.width) if column not in ignored}
    roles = {column: _named(header.heading(column)) for column in kinds}
    kinds = {c: kind for c, kind in kinds.items() if kind not in ("number", None) or roles[c] in ("time", "hour")}
    dated = [
        column
        for column, kind in kinds.items()
        if (kind in ("stamp", "date") and roles[column] in ("time", None))
        or (roles[column] == "time" and (kind == "number" or not header.cells(column)))
    ]
    if mapped.date and mapped.time:
        clocks = [Clock(header.find(mapped.date), header.find(mapped.time), hours=True)]
    else:
        dated = [header.find(chosen)] if (chosen := mapped.time or mapped.date) else dated or [0]
        clocks = [_clock(header, column, dated, kinds) for column in dated]
    witness = next((c for c in range(header.width) if words.key(header.heading(c)) == "timems"), None)
    return [replace(clock, zone=_zone(header, clock), witness=witness) for clock in clocks], set(kinds)


def _clock(header: Header, column: int, dated: list[int], kinds: dict[int, str | None]) -> Clock:
    if len(dated) == 1 and kinds.get(column) == "clock":
        days = [other for other, kind in kinds.items() if kind == "date"]
        return Clock(days[0], column) if len(days) == 1 else Clock(column)
    own = [
        other
        for other, kind in kinds.items()
        if (kind == "clock" or (kind is None and header.cells(other)))
        and words.key(header.heading(other)) not in ("day", "month")
        and min(dated, key=lambda day: (abs(day - other), day)) == column
    ]
    midnight = r"[ T](0?0:00(:00(\.0+)?)?|12:00(:00)? ?AM)$"
    if not own or any(kind_of(cell) == "stamp" and not re.search(midnight, cell) for cell in header.cells(column)):
        return Clock(column)
    best = min(own, key=lambda other: kinds[other] != "clock")
    return Clock(column, best, _named(header.heading(best)) == "hour")


def _zone(header: Header, clock: Clock) -> str | None:
    own = [header.headings, *header.below] if header.headings else []
    for cell in (line.cell(column) for line in own for column in (clock.column, clock.time_of_day)):
        if found := words.ZONE.search(words.plain(cell)):
            return as_zone(f"UTC{found[1] or ''}")
        if "/" in (inside := words.bracketed(cell)[1]) and as_zone(inside):
            return inside
    for line in header.above:
        stated = re.search(r"(?i)(?:time ?zone|时区|часовой пояс)\s*[:=]?\s*(\S.*)", words.plain(" ".join(line.cells)))
        name = stated[1].split()[0].strip(",;") if stated else ""
        if stated and ("/" in name or words.ZONE.fullmatch(stated[1].strip())) and as_zone(name):
            return name
    return None


def _are_verdicts(cells: list[str]) -> bool:
    return bool(cells) and all(re.match("(?i)good|bad|uncertain", cell) for cell in cells)


def _is_numeric(header: Header, column: int) -> bool:
    return any(map(parse_number, header.cells(column)))


def _role(header: Header, column: int, names: TagNames) -> str | None:
    heading, cells = header.heading(column), header.cells(column)
    under = next((_named(cell) for line in header.below if (cell := line.cell(column))), None)
    if under in ("quality", "unit") and column and heading == header.heading(column - 1):
        return under
    if names.known(heading):
        return None
    role = _named(heading) if heading else under
    if role is None and _are_verdicts(cells) and any(map(verdict_of_word, cells)):
        return "quality"
    is_units = cells and all(map(units.canonical, cells)) and not words.is_tag_like(heading)
    return "unit" if role is None and is_units else role


def _having(roles: Roles, *wanted: str | None) -> list[int]:
    return [column for column, role in roles.items() if role in wanted]


def _tag_columns(header: Header, roles: Roles, names: TagNames, clocks: list[Clock]) -> list[int]:
    tagged, named, values, unnamed = (_having(roles, role) for role in ("tag", "name", "value", None))
    if header.source.options.columns.tag is not None:
        return tagged
    if len(clocks) > 1 and len(tagged + named) == len(clocks) == len(values):
        return sorted(tagged + named)
    declared = Counter(c for c in sorted(tagged + named + unnamed) for cell in header.cells(c) if names.known(cell))
    if declared and not any(names.known(header.heading(column)) for column in roles):
        return [max(declared, key=lambda column: (declared[column], column in tagged))]
    is_wide = any(names.known(line.cell(column)) for line in header.band for column in roles)
    if not tagged and (is_wide or (not values and any(words.is_tag_like(header.heading(c)) for c in unnamed))):
        return []
    if tagged or named:
        return [min(tagged or named, key=lambda column: _is_numeric(header, column))]
    wordy = [column for column in unnamed if header.cells(column) and not _is_numeric(header, column)]
    naming = [column for column in wordy if all(map(words.is_tag_like, header.cells(column)))]
    return naming if len(naming) == 1 else []


def _long(header: Header, roles: Roles, tags: list[int], clocks: list[Clock]) -> list[Series]:
    values, qualities = _having(roles, "value"), _having(roles, "quality")
    unnamed = [column for column in _having(roles, None) if column not in tags]
    for column in unnamed if header.source.options.columns.quality is None else ():
        is_named = re.search("quality|status|质量|качеств", words.key(header.heading(column)))
        qualities += [column] * bool(is_named or _are_verdicts(header.cells(column)))
    headed = [c for c in unnamed if c not in qualities and (header.heading(c) or not header.headings)]
    values = values or [column for column in headed if _is_numeric(header, column)]
    values = [column for column in values if _is_numeric(header, column)] if len(values) > len(tags) else values
    clocks = [choose_clock(header, clocks)] if len(tags) == 1 else clocks
    triples = list(zip(tags, clocks, values, strict=True))
    edges = [0, *(min(tag, clock.column, value) for tag, clock, value in triples[1:]), header.width]
    keys, found = {words.key(header.heading(column)) for column in range(header.width)}, []
    for (tag, clock, value), start, stop in zip(triples, edges, edges[1:], strict=False):
        own = quality_columns([column for column in qualities if start <= column < stop], header.heading, keys)
        unit_column = next((column for column in _having(roles, "unit") if start <= column < stop), None)
        stated = [split_unit(header.heading(value))[1], *(line.cell(value) for line in header.below)]
        found.append(Series(clock, value, "", tag, tuple(own), unit_column, next(filter(is_unit, stated), "")))
    return found


def _wide(header: Header, roles: Roles, clocks: list[Clock], names: TagNames) -> tuple[list[Series], bool]:
    options, owners, first = header.source.options, _owners(header, roles, names), min(one.column for one in clocks)
    spanning = [line for line in header.band if any(line.cells[1:])]
    values = [
        column
        for column, role in roles.items()
        if column not in owners
        and (
            role == "value"
            or (role in ("other", "name") and any(names.known(line.cell(column)) for line in spanning))
            or (
                role is None
                and options.columns.value is None
                and (is_headed(header, column, first) or stands_alone(header, column, first))
            )
        )
    ]
    clock_of = clocks_of_values(header, clocks, values)
    tag_row = max(header.band, key=lambda line: _merit(header, line, clock_of, names), default=None)
    lines = [*filter(None, [tag_row]), *(line for line in spanning if not _is_title(header, line, clock_of))]
    series, titled = [], False
    for column in values:
        cells = [cell for line in lines if (cell := _name(line, column, clock_of))]
        cell = next(iter([*filter(names.known, cells), *cells]), "")
        described = not words.is_tag_like(cell) and tags_in_titles(header, names, known_only=True)
        titled = len(values) == 1 and not names.known(cell) and bool(not cell or options.tag or described)
        tag = names.of_file(tags_in_titles(header, names, known_only=bool(cell))) if titled else names.resolve(cell, 0)
        is_plain = names.known(tag) or titled or _is_numeric(header, column) or words.is_tag_like(tag)
        series.append(Series(clock_of[column], column, tag, doubtful=not is_plain))
    return with_companions(header, series, roles, owners, values), titled


def _owners(header: Header, roles: Roles, names: TagNames) -> Owners:
    stems = {words.fold(without_value_word(split_unit(header.heading(column))[0])): column for column in roles}
    found = {}
    for column in roles:
        heading = words.plain(header.heading(column))
        parts = _SUFFIX.fullmatch(heading[:200])
        first, _, rest = re.sub(r"^([^\W\d_]+)[\s._:-]+", "\\1\0", heading).partition("\0")
        for stem, word in (*([(parts[1] or parts[3], parts[2] or parts[4])] if parts else []), (rest, first)):
            role, owner = _named(word) or "", stems.get(words.fold(stem), column)
            if stem and role in ("quality", "unit") and owner != column and not names.known(heading):
                found[column] = (role, owner, heading)
    return found


def _name(line: Line, column: int, clock_of: dict[int, Clock]) -> str:
    clock = clock_of[column]
    is_paired = clock_of[min(clock_of)] != clock_of[max(clock_of)]
    is_paired &= all(clock_of.get(other) != clock for other in (column - 1, column + 1))
    for cell in (line.cell(column), line.cell(clock.column) if is_paired else ""):
        if cell and not (_named(split_unit(cell)[0]) or units.canonical(cell)) and kind_of(cell) in (None, "number"):
            return without_value_word(cell)
    return ""


def _is_title(header: Header, line: Line, clock_of: dict[int, Clock]) -> bool:
    clocks = set(clock_of.values())
    label = line.cell(min(clock.column for clock in clocks)) if len(clocks) == 1 else ""
    return bool(label) and line in header.above and _named(label) not in ("tag", "name")


def _merit(header: Header, line: Line, clock_of: dict[int, Clock], names: TagNames) -> tuple[float, ...]:
    if not any(line.cells[1:]) and line is not header.headings:
        return (-1,)
    cells = {cell for column in clock_of if (cell := _name(line, column, clock_of))}
    if _is_title(header, line, clock_of):
        return (len(cells) - 0.5 if len(cells) == len(clock_of) > 1 and all(map(names.known, cells)) else -1,)
    return (
        sum(bool(names.known(cell)) for cell in cells),
        bool(cells) and _named(line.cell(next(iter(clock_of.values())).column)) == "tag",
        sum(map(words.is_tag_like, cells)),
        0 if line is not header.headings and any(map(parse_number, cells)) else len(cells),
        line is header.headings,
    )
