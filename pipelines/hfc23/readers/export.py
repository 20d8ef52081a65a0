"""Read any export into tables of readings. A file's format is detected from its content, not its name."""

import gzip
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import IO

import pyarrow as pa

from hfc23.errors import InputError, Problem
from hfc23.readers import limits
from hfc23.readers.detect.doubts.merging import Merging
from hfc23.readers.detect.header import is_telling
from hfc23.readers.formats.archive_names import member_names
from hfc23.readers.formats.delimited import delimited_grid
from hfc23.readers.formats.forms import DAMAGE, form_of
from hfc23.readers.formats.structured import carried_plan, json_grid, parquet_grid
from hfc23.readers.formats.unread import document_form
from hfc23.readers.grid import Grid
from hfc23.readers.options import ReadOptions, is_litter
from hfc23.readers.plan import Plan
from hfc23.readers.readings import SCHEMA, read_grids
from hfc23.readers.remedies import tried
from hfc23.readers.source import Declared, Source, shown

__all__ = ["CARRIES_PLAN", "SCHEMA", "form_of", "read_export"]

# In a file's notes, this is followed by the notes of whoever wrote the file.
CARRIES_PLAN = "The file carries its own reading plan."

_NO_TAGS: Declared = {}


def read_export(
    path: Path,
    name: str,
    options: ReadOptions,
    tags: Declared = _NO_TAGS,
    notes: list[str] | None = None,
    by_column: bool = False,
    plan: Plan | None = None,
) -> Iterator[tuple[str, pa.Table]]:
    """Yield a file's readings in its order, as tables of SCHEMA, each with the zip member and sheet it is from.

    A table with results such as `<5` or `ND` has an extra column, `censored`: `<5.0`, `>2000.0`, or the sign alone.

    `path` is where the bytes are, and `name` is the file's path under exports/. `tags` maps the declared tags to their
    units. Sentences on how the file was understood are added to `notes`. InputError may be raised at any point, and
    then none of the tables already yielded may be used.

    With `by_column`, a wide table's readings come one column at a time, which is faster than row by row.

    A finished `plan` is followed, and nothing is guessed. An empty one is taken from the file if that carries its own,
    and otherwise filled in as the file is read.
    """
    plan = Plan() if plan is None else plan
    is_replay, count = plan.readings is not None, 0
    notes = [] if notes is None else notes
    source = Source(name, "exports" if tags else "", options, tags, [] if is_replay else notes, plan=plan)
    source = replace(source, by_column=by_column)
    if options.ignore:
        source.note("Ignored, as `sources` says.")
        return
    if not is_replay and not source.before("0.3") and (carried := carried_plan(path)):
        plan.parts, plan.readings = carried.parts, carried.readings
        notes += [CARRIES_PLAN, *carried.notes]
    try:
        for part, table in _tables(path, source):
            count += len(table)
            yield part, table
    except InputError as error:
        if plan.readings is not None or error.__cause__:
            raise
        raise tried(error, source, path.stat().st_size, lambda other: _tables(path, other)) from None
    if not is_replay:
        plan.readings, plan.notes = count, list(notes)
        return
    notes += plan.notes
    if count != plan.readings:
        cause = f"Its stored plan gave {plan.readings:,} readings, and now gives {count:,}."
        raise source.refuse(cause, "Use the version of hfc23 that archived it, and report this message.")


def _tables(path: Path, source: Source) -> Iterator[tuple[str, pa.Table]]:
    try:
        yield from _read(path, source, _Whole(path.stat().st_size))
    except InputError:
        raise
    except OSError as fault:
        raise source.refuse(
            f"The file cannot be read: {fault.strerror or fault}.", "Check it, and try again."
        ) from fault
    except Exception as fault:
        # Even an unforeseen failure must be reported with the file's name, like any other.
        cause = f"The file could not be understood ({type(fault).__name__}: {shown(str(fault))})."
        raise source.refuse(cause, "Save it again as plain CSV, and report this message.") from fault


@dataclass
class _Whole:
    """Totals over all the members and layers of one file: the bytes unpacked, and the tags seen."""

    packed: int
    spent: int = 0
    merging: Merging = field(default_factory=Merging)

    def check(self, more: int, source: Source) -> None:
        most = min(limits.UNPACKED_BYTES, max(limits.SMALL_BYTES, limits.PACKING_RATIO * self.packed))
        if self.spent + more > most:
            limit = f"{limits.UNPACKED_BYTES // limits.MB:,} MB, or {limits.PACKING_RATIO} times its own size"
            raise source.refuse(f"The file unpacks to more than the limit of {limit}.", "Unpack it, or split it.")


def _read(path: Path, source: Source, whole: _Whole, depth: int = 0) -> Iterator[tuple[str, pa.Table]]:
    form = form_of(path)
    if form in ("gzip", "zip") and depth >= limits.NESTING:
        raise source.refuse(f"Archives are nested more than {limits.NESTING} deep.", "Unpack them.")
    if form == "gzip":
        with gzip.open(path) as packed:
            yield from _unpacked(packed, source, whole, depth)
    elif form == "zip":
        yield from _members(path, source, whole, depth)
    elif source.parts and document_form(path):
        source.note(f"It is {form}, so it is skipped.")
    else:
        yield from read_grids(source, _grids(path, form, source), whole.merging)


def _grids(path: Path, form: str, source: Source) -> list[Grid]:
    if form == "workbook":
        from hfc23.readers.formats.workbook import workbook_grids

        return workbook_grids(path, source)
    if form == "parquet":
        return [parquet_grid(path, source)]
    if form == "json":
        return [json_grid(path, source)]
    if form == "text":
        return [delimited_grid(path, source, is_telling)]
    raise source.refuse(f"This is {form}, which cannot be read.", source.not_an_export())


def _damaged(source: Source, fault: Exception) -> InputError:
    cause = f"The archive is damaged, cut short or protected by a password ({shown(str(fault))})."
    return source.refuse(cause, "Copy or pack it again.")


def _unpacked(
    packed: IO[bytes] | gzip.GzipFile, source: Source, whole: _Whole, depth: int
) -> Iterator[tuple[str, pa.Table]]:
    """Unpack into a temporary file and read that, since reading may take more than one pass."""
    with tempfile.TemporaryDirectory(prefix="hfc23-") as folder:
        path = Path(folder, "unpacked")
        with path.open("wb") as file:
            try:
                while data := packed.read(limits.MB):
                    whole.check(len(data), source)
                    whole.spent += file.write(data)
                    if file.tell() == 4 * limits.MB and form_of(path) == "text":
                        # Refuse a file that is not a table now, and not after unpacking gigabytes of it.
                        delimited_grid(path, replace(source, plan=Plan(source.plan.reader)), is_telling)
            except DAMAGE as fault:
                raise _damaged(source, fault) from None
        yield from _read(path, source, whole, depth + 1)


def _members(path: Path, source: Source, whole: _Whole, depth: int) -> Iterator[tuple[str, pa.Table]]:
    try:
        archive = zipfile.ZipFile(path)
    except DAMAGE as fault:
        raise _damaged(source, fault) from None
    with archive:
        if len(archive.infolist()) > limits.ZIP_MEMBERS:
            raise source.refuse(f"The zip has more than the limit of {limits.ZIP_MEMBERS:,} files.", "Split it.")
        names = dict(zip(archive.infolist(), member_names(archive.infolist(), source), strict=True))
        members = [one for one, name in names.items() if not name.endswith("/") and not is_litter(name)]
        patterns = [pattern.casefold().replace("\\", "/") for pattern in source.options.members] if not depth else []
        wanted = [
            one for one in members if not patterns or any(fnmatchcase(names[one].casefold(), p) for p in patterns)
        ]
        if others := [names[one] for one in members if one not in wanted]:
            source.note(f"Members skipped: {', '.join(others)}.")
        if not wanted:
            raise source.refuse(
                f"The zip contains no file{' that `members` names' * bool(members)}.", source.not_an_export()
            )
        whole.check(sum(one.file_size for one in wanted), source)
        problems: list[Problem] = []
        for member in wanted:
            inner = source.within(names[member])
            try:
                try:
                    packed = archive.open(member)
                except (*DAMAGE, OSError) as fault:
                    raise _damaged(inner, fault) from None
                with packed:
                    yield from _unpacked(packed, inner, whole, depth)
            except InputError as error:
                problems += error.problems
                whole.check(limits.MB if whole.spent > limits.SMALL_BYTES else 0, source)
        if problems:
            raise InputError(*problems)
