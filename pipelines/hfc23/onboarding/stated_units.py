"""The units that an export gives its tags, in a heading, a row or column of units, or a title."""

import gzip
import shutil
import tempfile
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import IO

import numpy as np

from hfc23.readers import arrays
from hfc23.readers.export import form_of
from hfc23.readers.formats.archive_names import member_names
from hfc23.readers.formats.delimited import delimited_grid
from hfc23.readers.formats.structured import json_grid, parquet_grid
from hfc23.readers.formats.workbook import workbook_grids
from hfc23.readers.grid import Grid
from hfc23.readers.options import ReadOptions, is_litter
from hfc23.readers.source import Source
from hfc23.readers.tables.header import is_telling
from hfc23.readers.tables.layout import Series
from hfc23.readers.tables.sections import Section, Sections, tag_codes
from hfc23.readers.values.other_units import any_unit
from hfc23.readers.values.tagnames import TagNames


class _Noting(TagNames):
    """Where a run would hold a unit against site.yml, this notes it."""

    def __init__(self, source: Source, found: dict[str, set[str]]) -> None:
        super().__init__(source)
        self._found = found

    def check_unit(self, tag: str, cell: str, row: int, is_unit: bool = True) -> None:
        if unit := any_unit(cell):
            self._found[tag].add(unit)


def stated_units(path: Path, name: str, options: ReadOptions) -> dict[str, set[str]]:
    """For a file that `read_export` has taken, which is therefore whole and within the limits."""
    found: dict[str, set[str]] = defaultdict(set)
    for grid in _grids(path, Source(name, options=options)):
        sections = Sections(grid)
        sections.names = _Noting(grid.source, found)
        for section in sections:
            for series in section.layout.series:
                for cell, unit in _pairs(section, series):
                    sections.names.check_unit(sections.names.resolve(cell, 0), unit, 0)
            if all(series.tag_column is None for series in section.layout.series):
                break
    return found


def _pairs(section: Section, series: Series) -> Iterator[tuple[str, str]]:
    codes, names = tag_codes(section, series)
    if series.unit_column is None:
        yield from ((name, series.unit or series.title_unit) for name in names if name)
        return
    unit_codes, cells = arrays.distinct(section.block.text(series.unit_column))
    for pair in np.unique(codes.astype(np.int64) * len(cells) + unit_codes).tolist():
        yield names[pair // len(cells)], cells[pair % len(cells)]


def _grids(path: Path, source: Source) -> Iterator[Grid]:
    match form_of(path):
        case "gzip":
            with gzip.open(path) as packed:
                yield from _unpacked(packed, source)
        case "zip":
            with zipfile.ZipFile(path) as archive:
                for member, name in zip(archive.infolist(), member_names(archive.infolist(), source), strict=True):
                    if not name.endswith("/") and not is_litter(name):
                        with archive.open(member) as inner:
                            yield from _unpacked(inner, source.within(name))
        case "workbook":
            yield from workbook_grids(path, source)
        case "parquet":
            yield parquet_grid(path, source)
        case "json":
            yield json_grid(path, source)
        case _:
            yield delimited_grid(path, source, is_telling)


def _unpacked(packed: IO[bytes] | gzip.GzipFile, source: Source) -> Iterator[Grid]:
    with tempfile.TemporaryDirectory(prefix="hfc23-") as folder:
        path = Path(folder, "unpacked")
        with path.open("wb") as file:
            shutil.copyfileobj(packed, file)
        yield from _grids(path, source)
