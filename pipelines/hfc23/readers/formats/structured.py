"""Read Parquet and JSON as grids. Their field names become row 0, and their items count from 1."""

import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from hfc23.base import units
from hfc23.readers import arrays, limits, words
from hfc23.readers.cells.names import Names
from hfc23.readers.formats import text
from hfc23.readers.grid import Block, Grid, check_width
from hfc23.readers.plan import Plan
from hfc23.readers.source import Source, shown

# In a Parquet file's metadata. `hfc23 fetch` writes it.
PLAN_KEY = "hfc23_plan"


def carried_plan(path: Path) -> Plan | None:
    """Return the finished plan that a Parquet file carries. Any damage is left for the reading itself to report."""
    with suppress(OSError, ValueError, pa.ArrowException), path.open("rb") as file:
        if file.read(4) == b"PAR1":
            import pyarrow.parquet

            stated = (pyarrow.parquet.read_metadata(file).metadata or {}).get(PLAN_KEY.encode())
            if stated and (plan := Plan.from_data(json.loads(stated))).readings is not None:
                return plan
    return None


def parquet_grid(path: Path, source: Source) -> Grid:
    import pyarrow.parquet

    def blocks() -> Iterator[Block]:
        try:
            with pyarrow.parquet.ParquetFile(path, coerce_int96_timestamp_unit="us") as file:
                names = [field.name for field in file.schema_arrow if _has_cells(field.type)]
                check_width(source, len(names))
                if nested := [name for name in file.schema_arrow.names if name not in names]:
                    source.note(f"Nested or binary columns ignored: {', '.join(nested)}.")
                yield Block.of([0], [[_heading(file.schema_arrow.field(name)) for name in names]])
                zones = {name: _int96_zone(file, name, source) for name in _int96_columns(file) if name in names}
                row = 1
                for batch in file.iter_batches(
                    max(1_000_000 // max(len(names), 4), 1000), columns=names, use_threads=False
                ):
                    batch.validate(full=True)
                    columns = [
                        _plain(column, zones.get(name)) for name, column in zip(names, batch.columns, strict=True)
                    ]
                    block = Block(np.arange(row, row + len(batch)), columns)
                    # The first rows get their own block, because only they are turned into text to be examined with the
                    # headings.
                    yield from (block.slice(0, 400), block.slice(400)) if row == 1 and len(block) > 400 else (block,)
                    row += len(batch)
        except (pa.ArrowException, OSError, UnicodeError) as fault:
            raise source.refuse(f"The Parquet file is damaged ({shown(str(fault))}).", "Export it again.") from None

    return Grid(source, blocks)


def _has_cells(kind: pa.DataType) -> bool:
    """Return False for a list, a struct, a UUID or the like."""
    return not (
        pa.types.is_nested(kind) or pa.types.is_fixed_size_binary(kind) or isinstance(kind, pa.BaseExtensionType)
    )


def _heading(field: pa.Field) -> str:
    """Return a field's heading. The name that pandas gives to an unnamed index is replaced."""
    if not field.name.startswith("__index_level_"):
        return field.name
    return "index" if pa.types.is_integer(field.type) else "time" if pa.types.is_timestamp(field.type) else ""


def _int96_columns(file: Any) -> list[str]:
    return [
        column.path for column in map(file.schema.column, range(len(file.schema))) if column.physical_type == "INT96"
    ]


def _int96_zone(file: Any, name: str, source: Source) -> str | None:
    """Return `UTC`, or None for local time. INT96 does not say which: Spark and Hive write UTC, but not Impala."""
    if source.before("0.2"):
        return None
    writer = (file.metadata.created_by or "").casefold()
    given = source.zone_meant("INT96")
    if given and given not in ("UTC", source.options.timezone):
        raise source.refuse("INT96 times are either in UTC or in local time.", "Give their zone as `timezone` too.")
    if given or file.schema_arrow.field(name).type.tz:
        return "UTC" if given in ("UTC", None) else None
    keys = b" ".join(file.metadata.metadata or ())
    if b"org.apache.spark" in keys or b"writer.time.zone" in keys:
        source.note("INT96 times are in UTC, as Spark and Hive write them.")
        return "UTC"
    if writer.startswith("impala") or source.options.timezone in (None, "UTC"):
        return None
    cause = f"{shown(name)} contains INT96 times, which some programs write in UTC and others in local time."
    remedy = f"For UTC (otherwise {source.options.timezone}), {source.zone_setting('INT96', 'UTC')}."
    raise source.refuse(cause, remedy)


def _plain(column: pa.Array, zone: str | None) -> pa.Array:
    if zone:
        return column.cast(pa.timestamp("us", zone))
    kind = column.type
    if kind == pa.float64() or pa.types.is_integer(kind) or pa.types.is_timestamp(kind):
        return column
    if pa.types.is_floating(kind) or pa.types.is_decimal(kind):
        # Converting through text keeps a single-precision 12.3 as 12.3.
        return column.cast(pa.string()).cast(pa.float64())
    try:
        return arrays.as_text(column)
    except pa.ArrowInvalid:
        # Some programs store text as bytes. But these bytes are not text, and may be a checksum.
        return arrays.strings([cell.hex() if cell else "" for cell in column.to_pylist()])


def is_json(start: bytes) -> bool:
    opening = "".join(start.decode(text.marked_encoding(start) or "latin-1", "ignore").lstrip("\ufeff").split())
    return opening.startswith(("{", "[{", "[]"))


class _Digits(str):
    """A JSON number, as it is written."""


def json_grid(path: Path, source: Source) -> Grid:
    """Read the PI Web API's answers for one stream or a set of streams, and plain lists of records."""
    if path.stat().st_size > limits.JSON_BYTES:
        raise source.refuse(
            f"The JSON is over the limit of {limits.JSON_BYTES // limits.MB} MB.", "Export shorter time ranges."
        )
    data = path.read_bytes()
    marked = text.marked_encoding(data)
    encoding = marked or source.options.encoding or source.part_plan.encoding or text.guess_encoding(data, source.tags)
    source.note_encoding(encoding, marked=bool(marked))
    try:
        document = data.decode(encoding).lstrip("\ufeff")
        records = [record for answer in _documents(document, source) for record in _records(answer, {}, source)]
    except UnicodeError:
        remedy = f"Export it again or, if the file has another encoding, {source.setting('encoding', 'NAME')}."
        raise source.refuse(
            f"The file was read as {encoding}, but a character is not in that encoding.", remedy
        ) from None
    except RecursionError:
        raise source.refuse("The JSON is nested too deeply.", source.not_an_export()) from None
    if not records:
        return Grid(source, lambda: iter([Block.of([0], [["time", "value"]])]))
    names = list(dict.fromkeys(name for record in records for name in record))
    check_width(source, len(names))
    unsaid = {"good": "true", "questionable": "false"}
    cells = [[record.get(name, unsaid.get(name, "")) for name in names] for record in records]
    block = Block.of(range(len(records) + 1), [names, *cells])
    source.note("JSON; a row is an item, counted from 1.")
    return Grid(source, lambda: iter([block]))


def _documents(document: str, source: Source) -> Iterator[Any]:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = {_PI_KEYS.get(name.strip().lower(), name): value for name, value in pairs}
        if len(found) < len(pairs):
            raise source.refuse("An object has the same key twice.", "Export the file again.")
        return found

    decoder = json.JSONDecoder(parse_float=_Digits, parse_int=str, parse_constant=str, object_pairs_hook=unique)
    position = 0
    while (position := _past_space(document, position)) < len(document):
        try:
            answer, position = decoder.raw_decode(document, position)
        except json.JSONDecodeError as fault:
            cause = f"The JSON is broken or cut short ({fault.msg.lower()}, at character {fault.colno})."
            raise source.refuse(cause, "Export it again.", fault.lineno) from None
        yield answer


def _past_space(document: str, position: int) -> int:
    while document[position : position + 1].isspace():
        position += 1
    return position


_PI_KEYS = {
    key: key
    for key in ("items", "name", "timestamp", "value", "good", "questionable", "errors", "links", "unitsabbreviation")
} | {"webexception": "webexception"}
_PI_MAX_COUNT = 1000


def _records(node: Any, inherited: dict[str, str], source: Source) -> Iterator[dict[str, str]]:
    if isinstance(node, list):
        for item in node:
            yield from _records(item, inherited, source)
        return
    if not isinstance(node, dict):
        raise source.refuse(f"The JSON has {shown(str(node))} where a reading should be.", source.not_an_export())
    value = node.get("value")
    is_reading = any(words.role(key) == "time" and not isinstance(node[key], list | dict) for key in node)
    _check_answer(node, is_reading, source)
    if not _stands_for_readings(node, inherited.get("name", ""), source):
        return
    lists = [key for key, inner in node.items() if isinstance(inner, list) and key != "errors"]
    inside = node.get("items", value if isinstance(value, dict) and "timestamp" in value else None)
    if inside is None and len(lists) == 1 and (not is_reading or "value" not in node):
        inside = node[lists[0]]
    if inside is not None:
        if isinstance(node.get("links"), dict) and node["links"].get("Next"):
            source.note("The answer links to a next page, which must be exported too.")
        said = {"tag": "name", "name": "name", "unit": "unitsabbreviation"}
        own = {
            said[role]: cell
            for key, cell in node.items()
            if (role := words.role(key)) in said and isinstance(cell, str)
        }
        yield from _records(inside, inherited | own, source)
    else:
        own = {key: _cell(cell) for key, cell in node.items() if key not in ("links", "errors", "webexception")}
        if value is None and "value" in node:
            own["value"] = "null"
        elif isinstance(value, dict) and not source.before("0.3"):
            own["value"] = _state(value, own.get("name") or inherited.get("name", ""), source)
        yield inherited | {key: cell or inherited.get(key, "") for key, cell in own.items()}


def _check_answer(node: dict[str, Any], is_reading: bool, source: Source) -> None:
    """Refuse an incomplete answer. PI reports a failure as `WebException`, and stops at 1,000 items by default."""
    is_today = not source.before("0.3")
    failure = (not is_reading and node.get("errors")) or (is_today and node.get("webexception"))
    if failure:
        raise source.refuse(f"The server answered with an error: {shown(str(failure))}.", "Export it again.")
    items = node.get("items")
    is_full = (
        isinstance(items, list)
        and len(items) == _PI_MAX_COUNT
        and isinstance(items[0], dict)
        and "timestamp" in items[0]
    )
    if is_today and is_full and not source.options.complete and Names(source).is_needed(node.get("name", "")):
        cause = f"A stream has exactly {_PI_MAX_COUNT:,} items. PI stops there unless it is asked for more."
        accept = source.setting("complete", "true", "--complete")
        raise source.refuse(cause, f"Export it again with a higher `maxCount`. If it is complete, {accept}.")


def _stands_for_readings(node: dict[str, Any], tag: str, source: Source) -> bool:
    """Return whether a node can be read as readings. Among PI's summaries, only the average can."""
    kind = next((cell for key, cell in node.items() if key.lower() == "type" and isinstance(cell, str)), "Average")
    is_summary = words.is_summary(kind) or words.is_extreme(kind) or "StdDev" in kind
    if not (isinstance(node.get("value"), dict) and is_summary) or kind.lower() == "average" or source.before("0.2"):
        return True
    if Names(source).is_needed(tag):
        why = " PI calculates a total as if every rate were per day." * (kind.lower() == "total")
        cause = f"The JSON contains a tag's {shown(kind)}, not its readings.{why}"
        raise source.refuse(cause, "Export only values or averages.")
    source.note("Summaries other than averages, of tags that are not declared, were ignored.")
    return False


def _state(state: dict[str, Any], tag: str, source: Source) -> str:
    """Return the number of a plant's state, such as Running. PI's own states, such as I/O Timeout, stay text."""
    name, declared = str(state.get("name")), source.units_of(Names(source).known(tag) or tag)
    if words.fold(name) in map(words.fold, source.options.states):
        return name
    if state.get("IsSystem") is not False or any(map(units.canonical, declared)):
        return _cell(state)
    source.note(f"The state {shown(name)} is read as its number, {state.get('value')}.")
    return _cell(state.get("value"))


def _cell(value: Any) -> str:
    if isinstance(value, _Digits):
        # A fourth decimal keeps 1.234 from being read as text with a thousands separator.
        return f"{value}0" if value[-4:-3] == "." and value[-3:].isdigit() else value
    if isinstance(value, dict):
        # A digital state has a name and a code. The code is not a measurement.
        return f"state {value.get('name')}"
    return "" if value is None else str(value)
