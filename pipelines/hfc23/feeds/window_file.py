"""The Parquet file of one window's readings. It carries its own reading plan, so a run guesses nothing about it."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from hfc23.base.wording import plural
from hfc23.feeds.kinds import answers
from hfc23.readers import arrays
from hfc23.readers.formats.structured import PLAN_KEY
from hfc23.readers.plan import Clock, Part, Plan, Quality, Series, Table
from hfc23.readers.source import listed

# `replaced` lists the earlier values of a reading. `vanished` is when a pull first found it gone from the server.
HISTORY = ("replaced", "vanished")
SCHEMA = pa.schema([*answers.SCHEMA, *(pa.field(name, answers.TEXT) for name in HISTORY)])
_TEXTS = [column.name for column in SCHEMA if column.type == answers.TEXT]
# The quality of a vanished reading under `vanished: bad`.
VANISHED = "Vanished"
_GROUP_ROWS = 100_000
# What a verifier should know, by the column and the cell that show it. None stands for any cell that is not empty.
REMARKS = {
    ("quality", answers.NOT_MEASURED): "Typed over the measurement or held at a limit, and so counted as bad",
    ("quality", answers.AMBIGUOUS): "With a time or a number that can be read in two ways, and so counted as bad",
    ("replaced", None): "Changed on the server after they were first pulled",
    ("vanished", None): "No longer on the server",
}


@dataclass
class Contents:
    rows: int = 0
    last_us: int | None = None
    tags: set[str] = field(default_factory=set)
    has_text: bool = False
    has_units: bool = False
    # For each of REMARKS, how many readings of each tag it applies to.
    remarks: dict[str, Counter[str]] = field(default_factory=dict)

    def add(self, table: pa.Table) -> None:
        last_us = int(arrays.view(table["time"].combine_chunks(), np.int64).max())
        self.rows, self.last_us = self.rows + len(table), max(last_us, self.last_us or last_us)
        columns = {name: answers.cells_of(table[name]) for name in _TEXTS}
        tag_codes, tags = columns["tag"]
        self.tags.update(filter(None, tags))
        self.has_text |= any(columns["text"][1])
        self.has_units |= any(columns["unit"][1])
        for (name, wanted), remark in REMARKS.items():
            codes, cells = columns[name]
            applies = np.array([cell == wanted if wanted else bool(cell) for cell in cells], bool)
            if applies.any():
                self.remarks.setdefault(remark, Counter()).update(str(tags[code]) for code in tag_codes[applies[codes]])

    @property
    def notes(self) -> list[str]:
        return [
            f"{remark}: {plural(tags.total(), 'reading')} of {listed(sorted(tags))}."
            for remark, tags in self.remarks.items()
        ]


def write(path: Path, tables: Iterable[pa.Table]) -> Contents:
    """Write the tables as they come, so that memory does not grow with their number."""
    contents, waiting_rows = Contents(), 0
    waiting: list[pa.Table] = []
    encodings = {"use_dictionary": _TEXTS, "column_encoding": {"time": "DELTA_BINARY_PACKED"}}
    with pq.ParquetWriter(path, SCHEMA, store_schema=False, write_statistics=["time"], **encodings) as writer:

        def flush() -> None:
            group = pa.concat_tables(waiting).combine_chunks()
            blank = answers.blank_column(len(group))
            columns = [group[name] if name in group.column_names else blank for name in SCHEMA.names]
            columns = [one.dictionary_encode() if pa.types.is_string(one.type) else one for one in columns]
            contents.add(group := pa.Table.from_arrays(columns, schema=SCHEMA))
            writer.write_table(group)
            waiting.clear()

        for table in filter(len, tables):
            waiting.append(table)
            # Each table has a fixed cost in memory, however few its rows.
            if (waiting_rows := waiting_rows + len(table) + 50) >= _GROUP_ROWS:
                flush()
                waiting_rows = 0
        if waiting:
            flush()
        writer.add_key_value_metadata({PLAN_KEY: json.dumps(_plan(contents).as_data())})
    return contents


def _plan(contents: Contents) -> Plan:
    tag, time, value, text, unit, quality = map(SCHEMA.names.index, ("tag", "time", "value", "text", "unit", "quality"))
    series = Series(
        Clock(time),
        value=text if contents.has_text else value,
        further_values=(value,) if contents.has_text else (),
        tag_column=tag,
        qualities=(Quality(quality, "quality", None),),
        unit_column=unit if contents.has_units else None,
    )
    table = Table(1, contents.rows, (series,), names_row=0, names=tuple(SCHEMA.names), good={quality: [answers.GOOD]})
    return Plan(parts={"": Part(tables=[table])}, notes=contents.notes, readings=contents.rows)
