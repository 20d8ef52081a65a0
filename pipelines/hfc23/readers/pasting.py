"""Write a plan as an entry of `sources`. Details of one file only, such as the rows of its notes, are left out."""

from typing import Any

import yaml

from hfc23.readers import words
from hfc23.readers.cells.names import split_unit
from hfc23.readers.options import ReadOptions
from hfc23.readers.plan import Part, Plan, Series, Table
from hfc23.readers.source import column_name, with_any_date

_WORDS = {"\t": "tab", " ": "space", ",": "comma", ";": "semicolon"}


def as_source(plan: Plan, name: str, options: ReadOptions) -> str:
    """Return the entry in YAML, including the options that the file was read with."""
    entry: dict[str, Any] = {"files": with_any_date(name)} | options.model_dump(mode="json", exclude_defaults=True)
    parts = {name: _keys(part) for name, part in plan.parts.items() if part.tables}
    # The keys of the other sheets must not be applied to a sheet of notes.
    has_notes = any(name and not any(f"{other}/".startswith(f"{name}/") for other in parts) for name in plan.parts)
    first = {} if has_notes else next(iter(parts.values()), {})
    shared = {key: value for key, value in first.items() if all(own.get(key) == value for own in parts.values())}
    rest = {name: {key: value for key, value in own.items() if key not in shared} for name, own in parts.items()}
    entry |= shared | (
        {"parts": {with_any_date(name): own for name, own in rest.items()}} if any(rest.values()) else {}
    )
    if parts and all("series" in own for own in parts.values()):
        entry = {key: value for key, value in entry.items() if key not in ("columns", "tag")}
    if len(entry.get("parts", rest)) < len(rest):
        entry["parts"] = rest
    return yaml.dump([entry], Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=1000).rstrip()


class _OneLine(dict[str, Any]):
    pass


class _Dumper(yaml.SafeDumper):
    pass


_Dumper.add_representer(_OneLine, lambda dumper, keys: dumper.represent_mapping("tag:yaml.org,2002:map", keys, True))


def _keys(part: Part) -> dict[str, Any]:
    table, clocks = part.tables[0], [series.clock for table in part.tables for series in table.series]
    keys = {
        "encoding": part.encoding,
        "separator": _WORDS.get(part.separator or "", part.separator),
        "names_row": table.names_row,
        "units_row": table.units_row,
        # JSON and Parquet have their names in row 0, and nothing above the data.
        "first_row": table.first_row if table.names_row != 0 else None,
        "time_format": next((clock.format for clock in clocks if clock.format), None),
        "date_order": part.date_order,
        "timezone": clocks[0].zone if len({clock.zone for clock in clocks}) == 1 else None,
        "decimal": "comma" if part.tables[-1].decimal == "," else "point",
    }
    series = [[_series(one, own) for one in own.series] for own in part.tables]
    # If the columns change further down, list no series, so that each table's own headings still decide.
    is_one_table = all(own == series[0] for own in series)
    return {key: value for key, value in keys.items() if value} | ({"series": series[0]} if is_one_table else {})


def _series(series: Series, table: Table) -> dict[str, Any]:
    def named(*columns: int | None) -> list[int | str] | int | str | None:
        found = [column_name(table.names, column) for column in columns if column is not None]
        return found if len(found) > 1 else next(iter(found), None)

    clock, heading = series.clock, table.names[series.value] if series.value < len(table.names) else ""
    is_apart = clock.time_of_day is not None or clock.titled or any(clock.column == at for _, at in clock.parts)
    has_date = is_apart and not clock.titled and all(clock.column != at for _, at in clock.parts)
    keys = {
        "name": series.tag if words.fold(series.tag) != words.fold(split_unit(heading)[0]) else None,
        "tag": named(series.tag_column),
        "point": named(series.point_column),
        "time": None if is_apart else named(clock.column),
        "date": named(clock.column) if has_date else None,
        **{"am_pm" if part == "half" else part: named(column) for part, column in clock.parts},
        "hour": named(clock.time_of_day),
        "value": named(series.value, *series.further_values),
        "unit": named(series.unit_column),
        "quality": named(*(quality.column for quality in series.qualities)),
        "schemes": [one.scheme for one in series.qualities] if any(one.scheme for one in series.qualities) else None,
    }
    return _OneLine({key: value for key, value in keys.items() if value})
