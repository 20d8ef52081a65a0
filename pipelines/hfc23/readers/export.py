"""Any export as tables of readings. A file's form is told by its content, not by its name."""

import gzip
import lzma
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import IO

import pyarrow as pa

from hfc23.errors import InputError, Problem
from hfc23.readers import limits
from hfc23.readers.formats.archive_names import member_names
from hfc23.readers.formats.delimited import delimited_grid
from hfc23.readers.formats.structured import is_json, json_grid, parquet_grid
from hfc23.readers.grid import Grid
from hfc23.readers.options import ReadOptions, is_litter
from hfc23.readers.readings import SCHEMA, read_grids
from hfc23.readers.source import Declared, Source, shown
from hfc23.readers.tables.header import is_telling

__all__ = ["SCHEMA", "form_of", "read_export"]

_FORMS = {
    b"\x1f\x8b": "gzip",
    b"PK\x03\x04": "zip",
    b"PK\x05\x06": "zip",
    b"PAR1": "parquet",
    b"\xd0\xcf\x11\xe0": "workbook",
}
_FOREIGN = {
    b"%PDF": "a PDF",
    b"Rar!": "a RAR archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}
_NO_TAGS: Declared = {}
_DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError)


def read_export(
    path: Path,
    name: str,
    options: ReadOptions,
    tags: Declared = _NO_TAGS,
    notes: list[str] | None = None,
    by_column: bool = False,
) -> Iterator[tuple[str, pa.Table]]:
    """The readings in a file, in its order, as tables of SCHEMA, each with the zip member and sheet it is from.

    A table with results such as `<5` or `ND` has a further column, `censored`: `<5.0`, `>2000.0`, or the sign alone.
    `path` holds the bytes and `name` is the file's path under exports/. `tags` maps the declared tags to their
    units. Sentences on how the file was understood are added to `notes`. InputError may come at any point, and
    then nothing that was yielded counts.

    With `by_column`, a wide table's readings come a column at a time, which is faster, and not row by row.
    """
    notes = [] if notes is None else notes
    source = Source(name, "exports" if tags else "", options, tags, notes, by_column=by_column)
    if options.ignore:
        source.note("Passed over, as `sources` says.")
        return
    try:
        yield from _read(path, source, _Allowance(path.stat().st_size))
    except InputError:
        raise
    except OSError as fault:
        raise source.refuse(
            f"The file cannot be read: {fault.strerror or fault}.", "Check it, and try again."
        ) from fault
    except Exception as fault:
        # A form that nobody foresaw must stop this file with its name, like any other.
        cause = f"The file could not be understood ({type(fault).__name__}: {shown(str(fault))})."
        raise source.refuse(cause, "Save it again as plain CSV, and report this message.") from fault


def form_of(path: Path) -> str:
    with path.open("rb") as file:
        start = file.read(4096)
    form = next((form for magic, form in (_FORMS | _FOREIGN).items() if start.startswith(magic)), None)
    if form == "zip" and zipfile.is_zipfile(path):
        try:
            with zipfile.ZipFile(path) as archive:
                names = set(archive.namelist())
        except (*_DAMAGE, OSError):
            return form
        if names & {"xl/workbook.xml", "xl/workbook.bin"}:
            return "workbook"
        if names & {"[Content_Types].xml", "META-INF/manifest.xml"}:
            return "an office document other than xlsx or xls"
    return form or ("json" if is_json(start) else "text")


@dataclass
class _Allowance:
    """How much one file may unpack to, over all its members and layers."""

    packed: int
    spent: int = 0

    def check(self, more: int, source: Source) -> None:
        most = min(limits.UNPACKED_BYTES, max(limits.SMALL_BYTES, limits.PACKING_RATIO * self.packed))
        if self.spent + more > most:
            limit = f"{limits.UNPACKED_BYTES // limits.MB:,} MB, or {limits.PACKING_RATIO} times its own size"
            raise source.refuse(f"The file unpacks to more than the limit of {limit}.", "Unpack it, or split it.")


def _read(path: Path, source: Source, allowance: _Allowance, depth: int = 0) -> Iterator[tuple[str, pa.Table]]:
    form = form_of(path)
    if form in ("gzip", "zip") and depth >= limits.NESTING:
        raise source.refuse(f"Archives are nested more than {limits.NESTING} deep.", "Unpack them.")
    if form == "gzip":
        with gzip.open(path) as packed:
            yield from _unpacked(packed, source, allowance, depth)
    elif form == "zip":
        yield from _members(path, source, allowance, depth)
    else:
        yield from read_grids(source, _grids(path, form, source))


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
    packed: IO[bytes] | gzip.GzipFile, source: Source, allowance: _Allowance, depth: int
) -> Iterator[tuple[str, pa.Table]]:
    """Through a temporary file, since reading may take more than one pass."""
    with tempfile.TemporaryDirectory(prefix="hfc23-") as folder:
        path = Path(folder, "unpacked")
        with path.open("wb") as file:
            try:
                while data := packed.read(limits.MB):
                    allowance.check(len(data), source)
                    allowance.spent += file.write(data)
                    if file.tell() == 4 * limits.MB and form_of(path) == "text":
                        # What is no table at all is refused now, not gigabytes later.
                        delimited_grid(path, source, is_telling)
            except _DAMAGE as fault:
                raise _damaged(source, fault) from None
        yield from _read(path, source, allowance, depth + 1)


def _members(path: Path, source: Source, allowance: _Allowance, depth: int) -> Iterator[tuple[str, pa.Table]]:
    try:
        archive = zipfile.ZipFile(path)
    except _DAMAGE as fault:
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
            source.note(f"Members passed over: {', '.join(others)}.")
        if not wanted:
            raise source.refuse(
                f"The zip holds no file{' that `members` names' * bool(members)}.", source.not_an_export()
            )
        allowance.check(sum(one.file_size for one in wanted), source)
        problems: list[Problem] = []
        for member in wanted:
            inner = source.within(names[member])
            try:
                try:
                    packed = archive.open(member)
                except (*_DAMAGE, OSError) as fault:
                    raise _damaged(inner, fault) from None
                with packed:
                    yield from _unpacked(packed, inner, allowance, depth)
            except InputError as error:
                problems += error.problems
                allowance.check(limits.MB if allowance.spent > limits.SMALL_BYTES else 0, source)
        if problems:
            raise InputError(*problems)
