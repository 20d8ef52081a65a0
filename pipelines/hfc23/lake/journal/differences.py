"""Compare two versions of a file that a site keeps by hand: the keys of a YAML file, or the rows of a table."""

import csv
import hashlib
import io
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, time
from difflib import SequenceMatcher
from itertools import zip_longest
from pathlib import PurePosixPath
from typing import Any, NamedTuple

from hfc23.errors import InputError
from hfc23.readers.formats.text import decode, guess_encoding, marked_encoding
from hfc23.site.document import Document

# Records are small tables. A larger file is reported as one change, without comparing its rows.
_MOST_BYTES = 8_000_000
_MOST_COMPARISONS = 4_000_000
# Each row's position and text.
_Rows = list[tuple[str, str]]


class Difference(NamedTuple):
    """One edit.

    `place` is a key, such as `tags.FT-101.unit`, or a row. `old` is None for an addition, and `new` for a removal.
    """

    place: str
    old: str | None
    new: str | None


def differences(name: str, old: bytes | None, new: bytes | None) -> list[Difference]:
    """List the edits between two versions. Comments, blank lines, line endings and the order of rows are ignored."""
    suffix = PurePosixPath(name).suffix.lower()
    if max(len(old or b""), len(new or b"")) <= _MOST_BYTES:
        with suppress(InputError):
            if suffix in (".yml", ".yaml"):
                return _of_keys(_keys(name, old), _keys(name, new))
            if suffix in (".csv", ".tsv"):
                return _of_rows(_lines(old), _lines(new))
            if suffix in (".xlsx", ".xls") and None not in (rows := (_sheet_rows(old), _sheet_rows(new))):
                return _of_rows(rows[0] or [], rows[1] or [])
    was, now = (None if data is None else as_a_whole(hashlib.sha256(data).hexdigest()) for data in (old, new))
    return [Difference("the whole file", was, now)]


def as_a_whole(sha256: str) -> str:
    return f"SHA-256 {sha256}"


def _keys(name: str, data: bytes | None) -> dict[str, str]:
    return {} if data is None else dict(_flat(Document(decode(data, name)).data, ""))


def _flat(value: Any, path: str) -> Iterator[tuple[str, str]]:
    if isinstance(value, list) and any(isinstance(item, dict) for item in value):
        # Identify periods by their ids, so that inserting one does not seem to change all those after it.
        ids = [str(item.get("id", no) if isinstance(item, dict) else no) for no, item in enumerate(value, 1)]
        value = dict(zip(ids if len(set(ids)) == len(ids) else range(1, len(ids) + 1), value, strict=True))
    if isinstance(value, dict) and value:
        for key, child in value.items():
            yield from _flat(child, f"{path}.{key}" if path else str(key))
    elif isinstance(value, list):
        yield path, f"[{', '.join(map(str, value))}]"
    else:
        yield path, "" if value is None else str(value)


def _of_keys(old: dict[str, str], new: dict[str, str]) -> list[Difference]:
    return [Difference(key, old.get(key), new.get(key)) for key in new | old if old.get(key) != new.get(key)]


def _lines(data: bytes | None) -> _Rows:
    text = data.decode(marked_encoding(data) or guess_encoding(data), "replace") if data else ""
    lines = text.lstrip("\ufeff").splitlines()
    return [(f"row {no}", line.strip()) for no, line in enumerate(lines, 1) if line.strip(" \t,;")]


def _sheet_rows(data: bytes | None) -> _Rows | None:
    """Return a workbook's rows as lines of CSV, or None if it cannot be read."""
    # Imported here, so that a site with no workbook never loads it.
    from python_calamine import CalamineError, CalamineWorkbook

    if data is None:
        return []
    rows = []
    try:
        with CalamineWorkbook.from_filelike(io.BytesIO(data)) as book:
            for name in book.sheet_names:
                sheet = book.get_sheet_by_name(name)
                if sheet.end and (sheet.end[0] + 1) * (sheet.end[1] + 1) > _MOST_BYTES:
                    return None
                where = f"{name}, " if len(book.sheet_names) > 1 else ""
                for no, cells in enumerate(sheet.to_python(skip_empty_area=False), 1):
                    csv.writer(line := io.StringIO()).writerow(map(_cell, cells))
                    if text := line.getvalue().strip().rstrip(","):
                        rows.append((f"{where}row {no}", text))
    except CalamineError:
        return None
    return [row for row in rows if row[1] != '""']


def _cell(value: object) -> object:
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value.date() if isinstance(value, datetime) and value.time() == time() else value


def _of_rows(old: _Rows, new: _Rows) -> list[Difference]:
    """List the changed rows. A row that replaces another is one change.

    A change has its row number in the new version. A removed row has its number in the old version.
    """
    gone, come = _only_in(old, new), _only_in(new, old)
    blocks = [(0, len(old), 0, len(new))]
    if gone and come and len(old) * len(new) <= _MOST_COMPARISONS:
        matcher = SequenceMatcher(None, [text for _, text in old], [text for _, text in new])
        blocks = [(a, b, c, d) for _, a, b, c, d in matcher.get_opcodes()]
    found = []
    for old_from, old_to, new_from, new_to in blocks:
        removed = [old[no] for no in range(old_from, old_to) if no in gone]
        added = [new[no] for no in range(new_from, new_to) if no in come]
        for was, now in zip_longest(removed, added):
            found.append(Difference((now or was)[0], was and was[1], now and now[1]))
    return found


def _only_in(rows: _Rows, others: _Rows) -> set[int]:
    """Return the indexes of the rows that are not in `others`. A row that appears twice must be there twice too."""
    left, found = Counter(text for _, text in others), set()
    for no, (_, text) in enumerate(rows):
        left[text] -= 1
        if left[text] < 0:
            found.add(no)
    return found
