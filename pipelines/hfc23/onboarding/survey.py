"""Find out what the exports show about each tag, before there is a site.yml."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np
import pyarrow as pa

from hfc23.base import units
from hfc23.base.notices import notify
from hfc23.base.progress import Progress, in_parallel
from hfc23.errors import InputError, Problem
from hfc23.readers import arrays, words
from hfc23.readers.cells.other_units import any_unit
from hfc23.readers.export import read_export
from hfc23.readers.formats.unread import why_skipped
from hfc23.readers.options import ReadOptions
from hfc23.readers.plan import Plan
from hfc23.readers.readings import CENSORED

# Keep one run of consecutive readings for each tag of each table. That is enough to find its time step and typical
# value.
_RUN = 2_000
_RUNS = 16


@dataclass
class Seen:
    """What was seen of one tag. Each of `runs` is some consecutive readings: their times, and their values or NaN."""

    name: str
    first_us: int
    last_us: int
    count: int
    bounds: int
    runs: list[tuple[np.ndarray, np.ndarray]]
    units: set[str] = field(default_factory=set)

    def add(self, other: "Seen") -> None:
        self.first_us, self.last_us = min(self.first_us, other.first_us), max(self.last_us, other.last_us)
        self.count, self.bounds = self.count + other.count, self.bounds + other.bounds
        self.units |= other.units
        self.runs += other.runs
        if sum(len(times) for times, _ in self.runs) > _RUN * _RUNS:
            self.runs = self.runs[::2]

    def sample(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the distinct times of the runs in order, with their values."""
        times, values = (np.concatenate(column) for column in zip(*self.runs, strict=True))
        times, firsts = np.unique(times, return_index=True)
        return times, values[firsts]


def survey(files: dict[str, Path], timezone: str, progress: Progress) -> tuple[list[Seen], list[Problem]]:
    """Return the tags that were found, and the problems of unreadable files.

    `files` maps names in exports/ to paths.
    """
    options = ReadOptions(timezone=timezone)

    def look(name: str) -> list[Seen] | InputError:
        if why := why_skipped(files[name]):
            notify(f"exports/{name}: {why}")
            return []
        found: dict[str, Seen] = {}
        plan = Plan()
        try:
            for _, table in read_export(files[name], name, options, plan=plan):
                _gather(found, _tags(table))
            for tag, stated in plan.units.items():
                if seen := found.get(words.fold(tag)):
                    seen.units |= set(stated)
        except InputError as error:
            return error
        return [_without_unit(seen) for seen in found.values()]

    tags: dict[str, Seen] = {}
    problems: list[Problem] = []
    for result in in_parallel(look, list(files), "Reading exports", progress):
        if isinstance(result, InputError):
            problems += map(within_site, result.problems)
        else:
            _gather(tags, result)
    return [tags[name] for name in sorted(tags)], problems


def within_site(problem: Problem) -> Problem:
    """Reword a problem for a site. When no tag is declared, the readers word their remedies for `hfc23 read`."""
    return replace(problem, file=f"exports/{problem.file}", remedy=re.sub(r"pass `--.*?`, or ", "", problem.remedy))


def _without_unit(seen: Seen) -> Seen:
    """Move the unit out of a name such as `TT-801 (°C)`.

    The readers do this only for a tag that is already declared.
    """
    name, cell = words.bracketed(seen.name)
    if not cell:
        name, _, cell = seen.name.rpartition(", ")
    unit = any_unit(cell) if name and not seen.units else None
    # If the readers left a unit of the accounting in the name, a run will leave it there too. So keep that name.
    return replace(seen, name=seen.name if units.canonical(cell) else name, units={unit}) if unit else seen


def _gather(tags: dict[str, Seen], more: Iterable[Seen]) -> None:
    """Merge tags whose names differ only in case or spacing, as a run does."""
    for seen in more:
        if (known := tags.setdefault(words.fold(seen.name), seen)) is not seen:
            known.add(seen)


def _tags(table: pa.Table) -> Iterator[Seen]:
    if not len(table):
        return
    table = table.unify_dictionaries().combine_chunks()
    tags, values = table["tag"].chunk(0), table["value"].chunk(0)
    names, codes = tags.dictionary.to_pylist(), arrays.view(tags.indices, np.int32)
    times = arrays.view(table["time"].chunk(0), np.int64)
    numbers = np.where(arrays.flags(table["good"].chunk(0)), arrays.view(values, np.float64), np.nan)
    has_bounds = CENSORED.name in table.column_names
    is_bound = arrays.flags(table[CENSORED.name].chunk(0).is_valid()) if has_bounds else np.zeros(len(table), bool)
    order = np.argsort(codes, kind="stable")
    for own in np.split(order, np.flatnonzero(np.diff(codes[order])) + 1):
        run = own[max(len(own) - _RUN, 0) // 2 :][:_RUN]
        span = int(times[own].min()), int(times[own].max())
        yield Seen(names[codes[own[0]]], *span, len(own), int(is_bound[own].sum()), [(times[run], numbers[run])])
