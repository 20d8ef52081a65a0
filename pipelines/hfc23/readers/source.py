"""The file that is being read: what is known about it, and helpers to word its messages."""

import glob
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from typing import Any

from hfc23.errors import InputError, Problem
from hfc23.readers import words
from hfc23.readers.options import EARLIER_READERS, ReadOptions
from hfc23.readers.plan import Part, Plan
from hfc23.readers.vocabulary import meanings

# Each declared tag's unit, or its units if it has had several.
Declared = Mapping[str, str | tuple[str, ...]]
# These keys describe one particular file, so a remedy must not apply them to next month's file.
_OF_ONE_FILE = ("skip_rows", "ignore", "complete")
_MONTHS = "|".join(sorted(filter(str.isascii, meanings("months")), key=len, reverse=True))
_DATE_IN_NAME = re.compile(
    rf"(?i)(?<![^\W_])(?:{_MONTHS})(?:[-_ ]?(?:20)?\d\d)?(?![^\W_])"
    r"|(?<!\d)(?:19|20)\d\d(?:[-_. ]?(?:0[1-9]|1[0-2])(?:[-_.]?[0-3]\d)?|年\d\d?月)(?!\d)"
    r"|(?<!\d)(?:[0-3]\d[-_.])?(?:0[1-9]|1[0-2])[-_.]20\d\d(?!\d)"
)


@dataclass(frozen=True)
class Source:
    name: str
    # "exports" or "records", or empty for a file read outside any site.
    folder: str = ""
    options: ReadOptions = field(default_factory=ReadOptions)
    tags: Declared = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # The zip member and the sheet, where there are any.
    parts: tuple[str, ...] = ()
    is_sheet: bool = False
    by_column: bool = False
    plan: Plan = field(default_factory=Plan)
    # The current table's headings. A remedy names a column by its heading, so that it still works if the column moves.
    headings: list[str] = field(default_factory=list)
    # Each setting that a remedy has offered, by its text: the key, and its value in YAML.
    offers: dict[str, tuple[str, str]] = field(default_factory=dict)

    def before(self, release: str) -> bool:
        """Return whether to read the file as hfc23 did before a release: "0.2", or "0.3", which first stored plans."""
        return self.plan.reader <= EARLIER_READERS[{"0.2": "0.1", "0.3": "0.2"}[release]]

    @property
    def part_plan(self) -> Part:
        return self.plan.parts.setdefault(self.part, Part())

    @property
    def part(self) -> str:
        return "/".join(self.parts)

    @property
    def file(self) -> str:
        return f"{self.folder}/{self.name}" if self.folder else self.name

    def units_of(self, tag: str) -> tuple[str, ...]:
        declared = self.tags.get(tag, ())
        return tuple(filter(None, (declared,) if isinstance(declared, str) else declared))

    def within(self, part: str, is_sheet: bool = False) -> "Source":
        keys: dict[str, Any] = {}
        for pattern, own in self.options.parts.items():
            if any(is_named(name, pattern) for name in (part, "/".join((*self.parts, part)))):
                keys |= {key: getattr(own, key) for key in own.model_fields_set}
        options = self.options.model_copy(update=keys) if keys else self.options
        return replace(self, options=options, parts=(*self.parts, part), is_sheet=is_sheet, headings=[])

    def note(self, sentence: str) -> None:
        sentence = f"{self.part}: {sentence}" if self.parts else sentence
        if sentence not in self.notes:
            self.notes.append(sentence)

    def refuse(self, cause: str, remedy: str, row: int | None = None) -> InputError:
        cause = f"In '{self.part}': {cause}" if self.parts else cause
        return InputError(Problem(self.file, cause, remedy, int(row) if row else None))

    def note_encoding(self, encoding: str | None, *, marked: bool) -> None:
        self.part_plan.encoding = encoding
        if encoding in (None, "utf-8"):
            return
        doubt = f" That is a guess from the text: if names look wrong, {self.setting('encoding', 'NAME')}."
        self.note(f"Encoding: {encoding}.{'' if marked or self.options.encoding else doubt}")

    def setting(self, key: str, value: str, flag: str | None = None) -> str:
        """Return how to set an option, as the end of a sentence. `flag` is its command-line form, if that differs."""
        if self.folder == "records":
            return "save the table as a workbook, or as CSV in UTF-8"
        files = glob.escape(self.name) if key in _OF_ONE_FILE else with_any_date(self.name)
        line = f"add `- {{files: {quoted(files)}, {key}: {value}}}` under `sources` in site.yml"
        if not self.folder and key not in ("ignore", "units"):
            line = f"pass `{flag or '--' + key.replace('_', '-') + ' ' + value}`, or {line}"
        self.offers[line] = key, value
        return line

    def columns_setting(self, ignore: Iterable[int | str] = (), **roles: int | str) -> str:
        """Like `setting`, for columns by index or heading. It repeats the existing `columns`, which it will replace."""
        given = self.options.columns.model_dump(exclude_defaults=True)
        given |= {role: self.column_name(place) for role, place in roles.items()}
        if ignored := [*given.pop("ignore", []), *map(self.column_name, ignore)]:
            given["ignore"] = ignored
        pairs = [f"{role}={one}" for role, own in given.items() for one in (own if isinstance(own, list) else [own])]
        keys = ", ".join(f"{role}: {json.dumps(own, ensure_ascii=False)}" for role, own in given.items())
        return self.setting("columns", f"{{{keys}}}", " ".join(f"--column {argument(pair)}" for pair in pairs))

    def column_name(self, column: int | str) -> int | str:
        return column if isinstance(column, str) else column_name(self.headings, column)

    def labels_setting(self, labels: Iterable[str]) -> str:
        patterns = list(dict.fromkeys([*self.options.skip_labels, *labels]))
        flags = " ".join(f"--skip-label {argument(pattern)}" for pattern in patterns)
        return self.setting("skip_labels", json.dumps(patterns, ensure_ascii=False), flags)

    def zone_meant(self, label: str) -> str | None:
        return next((name for own, name in self.options.zones.items() if words.fold(own) == words.fold(label)), None)

    def zone_setting(self, label: str, name: str) -> str:
        meanings = self.options.zones | {label: name}
        flags = " ".join(f"--zone {argument(f'{own}={meant}')}" for own, meant in meanings.items())
        return self.setting("zones", json.dumps(meanings, ensure_ascii=False), flags)

    def not_an_export(self) -> str:
        """Return the remedy for a file, sheet or member that contains no readings."""
        if self.folder == "records":
            return "Save the table again as CSV or xlsx."
        if self.is_sheet:
            return f"To read only other sheets, {self.setting('sheets', '[NAME]', '--sheet NAME')}."
        if self.parts:
            return f"To read only other members, {self.setting('members', '[PATTERN]', '--member PATTERN')}."
        return f"If it has no readings, remove it, or {self.setting('ignore', 'true')}."


def with_any_date(name: str) -> str:
    """Return a pattern that also matches next month's file: `flow_*.csv` for `flow_2024-01.csv`."""
    folder, slash, file = glob.escape(name).rpartition("/")
    pattern = _DATE_IN_NAME.sub("*", file)
    if not slash and not re.search(r"[^\W_]", pattern.partition("*")[0] + re.sub(r".*\*|\.\w+$", "", pattern)):
        # The name is only a date, and `*.csv` would also match the files of every other system.
        pattern = re.sub(r"\d", "[0-9]", file)
    return _DATE_IN_NAME.sub("*", folder) + slash + pattern


def column_name(headings: Sequence[str], column: int) -> int | str:
    """Return a column's heading if that is unique, and otherwise its position counting from 1."""
    heading = headings[column] if column < len(headings) else ""
    is_plain = heading.isprintable() and 0 < len(heading) < 60 and not re.search(r"^\d+$|`", heading)
    return heading if is_plain and list(map(words.fold, headings)).count(words.fold(heading)) == 1 else column + 1


def is_named(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(words.fold(name), words.fold(pattern))


def quoted(text: str) -> str:
    """Quote text for YAML."""
    return json.dumps(text, ensure_ascii=False)


def argument(text: str) -> str:
    """Quote text for a command line, if it needs quotes."""
    return text if re.fullmatch(r"[\w=+:/.-]+", text) else quoted(text)


def listed(items: Iterable[str], most: int = 8) -> str:
    items = list(items)
    return ", ".join(items[:most]) + (" and more" if len(items) > most else "")


class Faults:
    """Collects the refusals of several checks, so that the user sees all of them at once."""

    def __init__(self) -> None:
        self._problems: dict[Problem, None] = {}

    def add(self, error: InputError) -> None:
        self._problems |= dict.fromkeys(error.problems)

    @contextmanager
    def gathered(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(error)

    def refuse(self) -> None:
        if self._problems:
            raise InputError(*self._problems)


def shown(text: str) -> str:
    """Format a cell for a message: quoted, short and on one line."""
    text = "".join(character if character.isprintable() else " " for character in text[:200]).strip()
    return f"'{text[:60]}…'" if len(text) > 60 else f"'{text}'"
