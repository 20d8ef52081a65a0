"""An export, as tables of readings."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import pandas as pd
import pyarrow as pa

from hfc23.readers.options import ReadOptions
from hfc23.zones import zone

SCHEMA = pa.schema(
    [
        ("tag", pa.dictionary(pa.int32(), pa.string())),
        ("time", pa.timestamp("us", "UTC")),
        ("value", pa.float64()),
        ("good", pa.bool_()),
        ("source_row", pa.int64()),
    ]
)


def read_export(
    path: Path, name: str, options: ReadOptions, tags: Mapping[str, str] = {}, notes: list[str] | None = None
) -> Iterator[tuple[str, pa.Table]]:
    """The readings of a plain long or wide CSV file."""
    frame = pd.read_csv(path, dtype=str, keep_default_na=False)
    frame["source_row"] = frame.index + 2
    if "tag" not in frame:
        frame = frame.melt(["time", "source_row"], var_name="tag").query("value != ''")
    time = pd.to_datetime(frame["time"], format="ISO8601", utc=frame["time"].str.contains(r"Z$|[+-]\d\d:\d\d$").any())
    if time.dt.tz is None:
        time = time.dt.tz_localize(zone(options.timezone or "UTC"))
    frame["time"] = time.dt.tz_convert("UTC")
    frame["value"] = pd.to_numeric(frame["value"], errors="coerce")
    frame["good"] = frame["value"].notna()
    if "quality" in frame:
        frame["good"] &= frame["quality"].str.lower().isin(["good", "192"])
    yield "", pa.Table.from_pandas(frame[SCHEMA.names], preserve_index=False).cast(SCHEMA)
