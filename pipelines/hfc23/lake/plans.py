"""Decide whether to follow an original's stored reading plan, or to make a new one.

The plan is stored in the file's catalog entry. It is followed as long as the site's tags and the file's options under
`sources` stay the same. When they change, the same version of the reader plans the file again. Only the key `reader`
under `sources` moves a file to a newer reader.
"""

import json
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.base.files import key_of
from hfc23.errors import InputError, Problem
from hfc23.lake.catalog import REPAIR, Entry
from hfc23.readers import arrays
from hfc23.readers.options import EARLIER_READERS, READER_OF_REVISION, READER_VERSION, ReadOptions
from hfc23.readers.plan import Plan
from hfc23.readers.source import Declared, listed
from hfc23.site.folder import Site

# The plan of a file that has arrived but has not been read yet. An entry with no plan at all is from an earlier
# release.
UNREAD = json.dumps({"reader": READER_VERSION})
_FIRST, _SECOND = EARLIER_READERS.values()
# The options and column roles that each earlier reader knew. A file with any other option needs a later reader.
_KNOWN_FIRST = {
    *("timezone", "date_order", "quality", "aliases", "tag", "columns", "units", "encoding", "separator", "decimal"),
    *("sheets", "members", "skip_rows", "bad_values", "ignore", "date", "time", "value", "unit"),
}
_KNOWN = {_FIRST: _KNOWN_FIRST, _SECOND: _KNOWN_FIRST | {"zones", "point"}}


@dataclass(frozen=True)
class Planning:
    """How to read one file: by the `stored` plan, or else with the first of `readers` that accepts the file."""

    name: str
    options: ReadOptions
    tags: Declared
    readers: tuple[int, ...]
    stored: str | None = None

    @property
    def asked(self) -> dict[str, str]:
        """Hashes of the options and tags that a plan is made for.

        Defaults are left out, so that adding an option to hfc23 does not change the hash.
        """
        return {
            "options": key_of(self.options.model_dump(mode="json", exclude_defaults=True)),
            "tags": key_of(self.tags),
        }

    def plans(self) -> list[Plan]:
        if self.stored is None:
            return list(map(Plan, self.readers))
        try:
            return [Plan.from_data(json.loads(self.stored))]
        except ValueError:
            raise _damaged(self.name) from None

    def text_of(self, plan: Plan) -> str:
        return self.stored or json.dumps(plan.as_data() | {"asked": self.asked}, separators=(",", ":"))


def planning(site: Site, entry: Entry, tags: Declared) -> Planning:
    options = site.read_options(entry.name)
    stored = _parsed(entry)
    readers = (stored["reader"],) if stored else _earlier_readers(site)
    if readers[0] > READER_VERSION:
        raise InputError(
            Problem(f"exports/{entry.name}", "Its reading plan was made by a later version of hfc23.", "Upgrade hfc23.")
        )
    given = options.model_dump(exclude_defaults=True)
    keys = {*given, *given.get("columns", ())}
    later = (reader for reader in (*readers, *_KNOWN) if reader in readers or reader > readers[0])
    able = tuple(dict.fromkeys(reader for reader in later if reader in _KNOWN and keys <= _KNOWN[reader]))
    fresh = Planning(entry.name, options, tags, (able[:1] if stored else able) or (READER_VERSION,))
    asked = stored.get("asked", {})
    # We keep no code to plan as an older reader did if that reader stored its plans. So if only the tags have changed,
    # its stored plan is still followed.
    is_gone = readers[0] not in (*_KNOWN, READER_VERSION)
    if asked == fresh.asked or (is_gone and asked.get("options") == fresh.asked["options"]):
        return Planning(entry.name, options, tags, readers, entry.plan)
    return fresh


def _parsed(entry: Entry) -> dict[str, Any]:
    if entry.plan is None:
        return {}
    with suppress(ValueError, KeyError, TypeError):
        stored = json.loads(entry.plan)
        if isinstance(stored["reader"], int) and isinstance(stored.get("asked", {}), dict):
            return stored
    raise _damaged(entry.name)


def _damaged(name: str) -> InputError:
    return InputError(Problem(f"exports/{name}", "Its stored reading plan is damaged.", REPAIR))


def _earlier_readers(site: Site) -> tuple[int, ...]:
    """Return the readers to try on a file that has no plan, starting with the release that last read the lake.

    A bundle has no log of runs, so its revision decides.
    """
    first = EARLIER_READERS.get(_last_release(site.lake)) or READER_OF_REVISION.get(site.config.revision, _SECOND)
    return first, *(reader for reader in EARLIER_READERS.values() if reader != first)


def _last_release(lake: Path) -> str:
    """Return the release, such as "0.2", of the last run of format 1 that got as far as reading the exports."""
    path = lake / "runs.jsonl"
    for line in reversed(path.read_text(encoding="utf-8", errors="replace").splitlines() if path.exists() else []):
        with suppress(ValueError, KeyError, TypeError):
            if (run := json.loads(line))["format"] == 1 and "last_file_version" in run:
                return json.loads(run["versions"])["hfc23"].rpartition(".")[0]
    return ""


@dataclass
class Fingerprint:
    """A checksum of each declared tag's readings. It changes if any reading changes, but not if their order does."""

    tags: Declared
    sums: Counter[str] = field(default_factory=Counter)

    def add(self, table: pa.Table) -> None:
        tags, times, values, good, _, *bounds = (column.combine_chunks() for column in table.columns)
        numbers = np.where(arrays.filled(values), arrays.view(values, np.float64), np.inf).view(np.uint64)
        marks = arrays.flags(good).astype(np.uint64) + 2 * (arrays.filled(bounds[0]).astype(np.uint64) if bounds else 0)
        mixed = (arrays.view(times, np.uint64) * np.uint64(0x9E3779B97F4A7C15)) ^ numbers
        mixed = ((mixed ^ (mixed >> np.uint64(32))) + marks) * np.uint64(0xD6E8FEB86659FD93)
        sums = np.zeros(len(tags.dictionary), np.uint64)
        np.add.at(sums, arrays.view(tags.indices, np.int32), mixed ^ (mixed >> np.uint64(32)))
        for tag, own in zip(tags.dictionary.to_pylist(), sums.tolist(), strict=True):
            if tag in self.tags:
                self.sums[tag] = (self.sums[tag] + own) % 2**64


def newer_reading(original: Path, how: Planning, then: Fingerprint) -> str | None:
    """Return a sentence on how today's reader would differ from an earlier reader's plan, or None if it agrees."""
    from hfc23.readers.export import read_export

    now = Fingerprint(how.tags)
    try:
        for _, table in read_export(original, how.name, how.options, how.tags, by_column=True):
            now.add(table)
    except InputError as error:
        problem = error.problems[0]
        return (
            f"It would ask first{f', about row {problem.row}' if problem.row else ''}: {problem.cause} {problem.remedy}"
        )
    differing = sorted(tag for tag in how.tags if then.sums[tag] != now.sums[tag])
    return f"It would give other readings for {listed(differing)}." if differing else None
